models:
  - name: rpt_replication
    description: >-
      One row for each published figure: what the paper prints, what Censal's formulas give, and
      whether they agree.
    config: {meta: {grain: [source, item]}}
    columns:
      - {name: dataset, data_type: varchar, description: 'The dataset that holds the paper''s inputs. The row is here whether or not it was built.'}
      - {name: source, data_type: varchar, description: 'The paper.'}
      - {name: item, data_type: varchar, description: '{{ doc("item") }}'}
      - {name: published, data_type: double, description: '{{ doc("published") }}'}
      - {name: computed, data_type: double, description: '{{ doc("computed") }}'}
      - {name: tolerance, data_type: double, description: '{{ doc("tolerance") }}'}
      - {name: status, data_type: varchar, description: 'reproduced (to the printed rounding), other_inputs (the paper''s are not to be had, so read the gap), differs, erratum (the paper is wrong) or no_inputs.'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: measure, data_type: varchar, description: '{{ doc("measure") }}'}
      - {name: gap, data_type: double, description: 'computed less published.'}
