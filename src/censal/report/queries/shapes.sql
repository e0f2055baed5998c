select dataset, area_id, geojson from dim_area_shape order by all
