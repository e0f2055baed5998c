"""A small made-up file of each kind that is recognised by its contents."""

import gzip
import zipfile

import pytest
from reading import Read, workbook

from censal.readers.formats import limits

WPP = """LocID,Location,VarID,Variant,Time,MidPeriod,AgeGrp,PopMale,PopFemale
4,Aland,2,Medium,2018,2018.5,0+,1.501,1.402
4,Aland,3,High,2018,2018.5,0+,1.6,1.5
4,Aland,2,Medium,2060,2060.5,0+,2.5,2.4
900,World,2,Medium,2018,2018.5,0+,99.5,99.4
"""
ALAND = {"Aland 2018 male 0+": 1501, "Aland 2018 female 0+": 1402}
HMD = """Aland, Population size (abridged)\tLast modified: 1 Jan 2020;  Methods Protocol: v6

  Year     Age    Female     Male    Total
  1959-     0+      1.00     1.00     2.00
  1959+     0+     10.25    20.50    30.75
"""
PX = """CHARSET="ANSI";
LANGUAGES="en","sv";
TITLE="Population 31 December by region, "
"status, sex and year";
TITLE[sv]="Annat";
CONTENTS="Population";
UNITS="number";
NOTE="A note; with DATA= in it";
STUB="region","status","sex";
HEADING="year";
VALUES("region")="Land","North","Hill","Dale","South";
VALUES("status")="total","married";
VALUES("sex")="men";
VALUES("year")="2019","2020";
DATA=
1000 1100 1 1
700 750 1 1
400 420 1 1
300 330 1 1
300 350 ".." 1;
"""


def test_the_uns_csv_gives_countries_in_people_in_one_variant(tmp_path):
    read = Read(tmp_path, WPP2019_x=WPP)
    assert read.counts() == ALAND
    assert all(word in read.warnings for word in ("World", "'Medium'", "after 2020"))


def test_a_recognised_file_is_narrowed(tmp_path):
    layout = "- file: un.csv\n  keep: {Variant: High, Location: [Aland], date: 2000..2020}"
    assert Read(tmp_path, un=WPP, layout__yml=layout).counts()["Aland 2018 male 0+"] == 1600


def test_variants_with_no_usual_one_are_refused_with_the_choice(tmp_path):
    error = Read(tmp_path, un=WPP.replace("Medium", "Low")).error()
    assert 'keep: {"Variant": ["Low"]}' in error


def test_the_uns_rates(tmp_path):
    top = "LocID,Location,Variant,Time,"
    read = Read(
        tmp_path,
        a=top + "AgeGrp,ASFR\n4,Aland,Medium,1950-1955,20-24,250.5\n",
        b=top + "TFR,LExMale,LExFemale\n4,Aland,Medium,2001,2.5,60.5,65.5\n",
    )
    first = read.table("fertility").iloc[0]
    assert first[["first_year", "last_year", "births_per_woman"]].tolist() == [1950, 1954, 0.2505]
    assert read.counts("mortality", "life_expectancy")["Aland 2001 female"] == 65.5


def test_the_uns_workbook_is_read_without_its_projections(tmp_path):
    text = (
        "Population Division\nFile POP/7-2: Male population by five-year age group (thousands)\n"
        "Index|Variant|Region, subregion, country or area *|Country code|Year|0-4|5+\n"
        "1|{0}|WORLD|900|{1}|50|60\n2|{0}|Aland|4|{1}|1.5|7"
    )
    workbook(
        tmp_path / "x.xlsx",
        Estimates=text.format("Estimates", 2020),
        High=text.format("High", 2030),
    )
    assert Read(tmp_path).counts() == {"Aland 2020 male 0-4": 1500, "Aland 2020 male 5+": 7000}


def test_the_uns_workbook_of_life_tables(tmp_path):
    workbook(
        tmp_path / "x.xlsx",
        Estimates="File MORT/07-2: Male abridged life table\n"
        "Variant|Region, subregion, country or area *|Location code|Year|Age (x)|"
        "Number of survivors l(x)|Number of person-years lived L(x,n)\n"
        "Estimates|Aland|4|2020|0|100000|98000\nEstimates|Aland|4|2020|1|97000|386000\n"
        "Estimates|Aland|4|2020|5|96000|6000000",
    )
    assert Read(tmp_path).counts("life_tables", "nlx")["Aland 2020 male 1-4"] == 386_000


def test_undata_takes_one_record_of_a_year(tmp_path):
    read = Read(
        tmp_path,
        export="Country or Area,Year,Area,Sex,Age,Record Type,Source Year,Value,Value Footnotes\n"
        "Aland,2010,Urban,Male,0 +,Estimate - de jure,2013,9,\n"
        "Aland,2010,Urban,Male,0 +,Census - de jure - complete tabulation,2012,7,1\n\n"
        'footnoteSeqID,Footnote\n1,"A note, with commas"\n',
    )
    assert read.table("population")[["residence", "population"]].to_numpy().tolist() == [
        ["urban", 7]
    ]
    assert "several records" in read.warnings


def test_eurostats_bulk_file_with_flags_gaps_and_regions(tmp_path):
    rows = [
        "freq,unit,sex,age,geo\\TIME_PERIOD\t2020 \t2019 ",
        "A,NR,F,Y_LT1,IT\t5 p\t: ",
        "A,NR,F,Y1,IT\t: c\t: ",
        "A,NR,F,Y_OPEN,IT\t60 \t: ",
        "A,NR,F,TOTAL,ITC\t9 \t8 e",
        "A,NR,F,TOTAL,EU27_2020\t99 \t99 ",
    ]
    (tmp_path / "estat_demo_pjan.tsv.gz").write_bytes(gzip.compress("\n".join(rows).encode()))
    read = Read(tmp_path)
    assert read.counts() == {
        "IT 2020 female 0-0": 5,
        "IT 2020 female 1+": 60,
        "ITC 2020 female all": 9,
        "ITC 2019 female all": 8,
    }
    assert read.parents() == {"IT": None, "ITC": "IT"}
    assert "flags 2 figures" in read.warnings
    assert str(read.table("population")["census_date"].max()) == "2020-01-01"


@pytest.mark.parametrize(("flow", "table"), [("DEMO_PJAN", "population"), ("DEMO_MAGEC", "deaths")])
def test_eurostats_csv_says_what_it_counts(tmp_path, flow, table):
    text = (
        "DATAFLOW,LAST UPDATE,freq,unit,age,sex,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
        f"ESTAT:{flow}(1.0),01/01/24,A,NR,Y_GE85,M,NL,2020,12,\n"
    )
    assert Read(tmp_path, x=text).counts(table) == {"NL 2020 male 85+": 12}
    other = Read(tmp_path, x=text.replace(flow, "MIGR_IMM8"))
    assert "give `table`" in other.error()


def test_eurostats_labels_are_told_by_their_ages_or_refused(tmp_path):
    top = '"TIME","GEO","AGE","SEX","UNIT","Value"\n'
    row = '"2016","{}","{}","Males","Number","{}"\n'.format
    deaths = (
        top + row("Spain", "From 5 to 9 years", "12") + row("Spain", "85 years or over", "9,100")
    )
    read = Read(tmp_path, x=deaths)
    assert read.counts("deaths")["Spain 2016 male 85+"] == 9100
    assert "read as deaths" in read.warnings
    mixed = deaths + row("Galicia", "Total", "5") + row("France", "Total", "9,500")
    assert "beside other areas (Galicia)" in Read(tmp_path, x=mixed).error()


def test_hmd_population_after_a_change_of_territory(tmp_path):
    read = Read(tmp_path, any__txt=HMD)
    assert read.counts()["Aland 1959 male 0+"] == 20.5
    assert "territory" in read.warnings


def test_hmd_and_hfd_files_of_all_countries(tmp_path):
    tables = "PopName Year Age mx qx ax lx dx Lx Tx ex\n" + "".join(
        f"{code} 1950-1954 0+ 0.02 1.0 50.0 100000 100000 5000000 5000000 50.0\n"
        for code in ("DEUTNP", "DEUTE", "NOR")
    )
    rates = (
        "Period fertility rates\nLast modified: 1/1/2020\nCode Year Age ASFR\nNOR 2020 31 0.125\n"
    )
    read = Read(tmp_path, fltper_5x5__txt=tables, asfrRR__txt=rates)
    assert set(read.counts("life_tables", "lx")) == {"DEUTNP 1950 female 0+", "NOR 1950 female 0+"}
    assert read.counts("fertility", "births_per_woman") == {"NOR 2020 31-31": 0.125}


def test_a_file_by_cohort_is_refused(tmp_path):
    assert (
        "by cohort"
        in Read(tmp_path, x__txt=HMD.replace("Population size", "Deaths (cohort)")).error()
    )


def test_codps_levels_make_a_tree(tmp_path):
    workbook(
        tmp_path / "x_2022.xlsx",
        Metadata="Item|Text\nCountry|Aland",
        adm2="ADM0_EN|ADM0_PCODE|ADM1_FR|ADM1_PCODE|ADM2_EN|ADM2_PCODE|F_TL|F_00_04|F_05Plus\n"
        "Aland|AL|Nord|AL1|Hill|AL11|9|2|7\nAland|AL|Sud|AL2|Hill|AL21|3|1|2",
    )
    read = Read(tmp_path)
    assert read.counts()["AL21 2022 female 5+"] == 2
    assert read.parents() == {"AL": None, "AL1": "AL", "AL2": "AL", "AL11": "AL1", "AL21": "AL2"}
    assert read.problems == []


def test_pcaxis_areas_that_hold_others_are_their_parents(tmp_path):
    read = Read(tmp_path, x__px=PX)
    assert read.counts()["Dale 2020 male all"] == 330
    assert read.parents() == {
        "Land": None,
        "North": "Land",
        "Hill": "North",
        "Dale": "North",
        "South": "Land",
    }
    dale = read.table("population").query("area_id == 'Dale'").iloc[0]
    assert (dale["source_row"], str(dale["census_date"])) == (19, "2019-12-31")
    assert "only 'total'" in read.warnings


def test_pcaxis_with_keys(tmp_path):
    head = (
        PX.split("DATA=\n")[0]
        + 'KEYS("region")=VALUES;\nKEYS("status")=VALUES;\nKEYS("sex")=VALUES;\n'
    )
    read = Read(tmp_path, x__px=head + 'DATA=\n"Hill","total","men",4 5;\n')
    counts = read.counts()
    assert (counts["Hill 2020 male all"], counts["Dale 2020 male all"]) == (5, 0)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('".." 1;', ";", "18 cells where its variables make 20"),
        ('"total","married"', '"single","married"', "`sum: status` to add them up"),
        ("Population", "Mean income", "does not seem to be counts"),
    ],
)
def test_pcaxis_refusals(tmp_path, old, new, message):
    assert message in Read(tmp_path, x__px=PX.replace(old, new)).error()


def test_pxweb_with_two_meanings_in_a_heading_and_coded_regions(tmp_path):
    read = Read(
        tmp_path,
        x='"Deaths by region, age, year and sex"\n\n"region";"age";"2019 Males";"2019 Females"\n'
        '"00 Land";"90+ years";9;8\n"01 North";"90+ years";4;3\n"0114 Hill";"90+ years";1;2\n',
    )
    assert read.counts("deaths")["0114 Hill 2019 female 90+"] == 2
    assert read.parents() == {"00 Land": None, "01 North": "00 Land", "0114 Hill": "01 North"}


def test_files_in_a_zip_keep_their_names_and_rows(tmp_path):
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        archive.writestr("../un/WPP2019_a.csv", WPP)
        archive.writestr("__MACOSX/._a.csv", "\0")
    read = Read(tmp_path)
    assert read.counts() == ALAND
    assert set(read.table("population")["file"]) == {"all.zip/../un/WPP2019_a.csv"}
    assert [path.name for path in tmp_path.iterdir()] == ["all.zip"]


def test_an_archive_past_the_limit_or_cut_short_is_refused(tmp_path, monkeypatch):
    packed = gzip.compress(WPP.encode() * 100)
    assert "cannot be opened" in Read(tmp_path, population__gz=packed[:-20]).error()
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 2000)
    assert "size limit" in Read(tmp_path, population__gz=packed).error()


def test_a_download_beside_the_users_own_table_is_read_only_when_asked(tmp_path):
    own = "area,date,sex,age,population\nAland,2001,male,0+,5\n"
    read = Read(tmp_path, population=own, WPP2019=WPP, births="town,babies\nHill,3\n")
    assert read.counts() == {"Aland 2001 male 0+": 5}
    assert "name it in layout.yml" in read.warnings
    assert len(Read(tmp_path, layout__yml="- file: WPP2019.csv").counts()) == 3


def px_of(areas, codes=None, top='CONTENTS="Population";'):
    names, counts = (",".join(f'"{part}"' for part in parts) for parts in (areas, areas.values()))
    coded = f'CODES("region")={",".join(f"{chr(34)}{c}{chr(34)}" for c in codes)};' if codes else ""
    return (
        f'{top}\nSTUB="region";\nHEADING="year";\nVALUES("region")={names};\n'
        f'VALUES("year")="2020Q3";\n{coded}\nDATA=\n{counts};'
    )


@pytest.mark.parametrize(
    ("areas", "codes", "parents"),
    [
        ({"Norway": 900, "Oslo": 200, "Viken": 300}, None, {"Oslo": "Norway", "Viken": "Norway"}),
        ({"Hill": 200, "Dale": 300, "Land": 500}, None, {"Hill": "Land", "Dale": "Land"}),
        ({"Hill": 200, "Dale": 200, "Port": 300}, None, {}),
        ({f"T{n}": 100 + 7**n % 97 + 900 * (n == 1) for n in range(1, 13)}, range(1, 13), {}),
    ],
)
def test_areas_are_nested_only_on_evidence(tmp_path, areas, codes, parents):
    found = Read(tmp_path, x__px=px_of(areas, codes)).parents()
    assert {area: up for area, up in found.items() if up not in (None, "All areas")} == parents


def test_pcaxis_units(tmp_path):
    top = 'CONTENTS="Population";\nUNITS("Estimates")="{}";'.format
    read = Read(tmp_path, x__px=px_of({"Hill": 150}, top=top("Thousand")))
    assert read.counts() == {"Hill 2020 both all": 150_000}
    assert "percent" in Read(tmp_path, x__px=px_of({"Hill": 15}, top=top("percent"))).error()


@pytest.mark.parametrize("dataset", ["demo_pjanind", "cens_21dwob_r3", "proj_23np"])
def test_eurostats_other_figures_are_not_people(tmp_path, dataset):
    assert (
        "`table`"
        in Read(tmp_path, **{f"{dataset}__tsv": "unit,geo\\time\t2020\nNR,DE\t45\n"}).error()
    )


def test_undatas_deaths_rates_and_subsets_are_not_the_population(tmp_path):
    top = "Country or Area,Year,{},Record Type,Value\n".format
    row = "Aland,2010,{},Census - de facto - complete tabulation,{}\n".format
    read = Read(tmp_path, x=top("Age,Religion") + row("5 - 9,None", 3) + row("85 +,None", 900))
    assert read.counts("deaths")["Aland 2010 both 85+"] == 900
    assert "'None' as its 'Religion'" in read.warnings
    assert "no count" in Read(tmp_path, x=top("Age of mother") + row("20 - 24", 85.3)).error()


def test_a_folder_of_hmd_files(tmp_path):
    read = Read(
        tmp_path,
        uk__txt=HMD.replace("Aland", "United Kingdom"),
        scotland__txt=HMD.replace("Aland", "Scotland"),
        cohort__txt=HMD.replace("Population size", "Deaths (cohort)"),
        years__txt=HMD.replace("Aland, Population size", "Scotland, Exposure to risk")
        .replace("1959-", "1958")
        .replace("1959+", "1959"),
    )
    assert read.parents() == {"United Kingdom": None, "Scotland": "United Kingdom"}
    assert read.counts("exposures", "exposure")["Scotland 1959 male 0+"] == 20.5
    assert "Not read. This file is by cohort" in read.warnings
