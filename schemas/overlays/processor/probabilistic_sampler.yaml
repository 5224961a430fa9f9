components:
  processor/probabilistic_sampler:
    schema:
      checks:
        - {use: one-of, at: attribute_source, values: ['', traceID, record]}
      constraints:
        - when: sampling_percentage < 0
          at: sampling_percentage
          message: sampling_percentage {sampling_percentage} cannot be negative
        # The sampler's threshold has 56 bits, and the setting is a float32.
        - when: (sampling_percentage > 1e-45 && sampling_percentage < 100 / 2 ** 56) || sampling_percentage > 3.5e38
          at: sampling_percentage
          message: sampling_percentage {sampling_percentage} is beyond what the sampler can express
        - when: sampling_precision == 0 || sampling_precision > 14
          at: sampling_precision
          message: sampling_precision {sampling_precision} must be from 1 to 14
definitions:
  probabilisticsamplerprocessor.SamplerMode: {open: false, enum: ['', hash_seed, equalizing, proportional]}
