rules:
  - id: ACME-WARM
    title: The mean temperature is within 20 F of the highest
    cite: {judgement: company policy}
    level: fail
    applies_to: loading
    require: temperature >= max_temperature - 20 F
    correct: {temperature: max_temperature - 20 F}
    message: Too cold.
    fix: Raise it.
