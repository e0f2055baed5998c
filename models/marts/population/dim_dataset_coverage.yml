models:
  - name: dim_dataset_coverage
    description: >-
      One row for each dataset and result: whether it was built and, if not, which input would
      unlock it.
    config: {meta: {grain: [dataset, result]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: position, data_type: integer, description: 'Order in which results are listed.'}
      - {name: result, data_type: varchar, description: 'A kind of result.'}
      - {name: mart, data_type: varchar, description: 'The table that holds the result.'}
      - {name: is_built, data_type: boolean, description: 'Whether the dataset has this result.'}
      - {name: needs, data_type: varchar, description: 'The input that would unlock the result.'}
      - {name: missing_input, data_type: varchar, description: 'Of what it needs, an input that the dataset lacks, in the same words for every result that lacks it.'}
      - {name: also_missing, data_type: varchar, description: 'The further inputs that it lacks, if any.'}
