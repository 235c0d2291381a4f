too_fast: >-
  That's more than I can read: I take about {{ limit }} messages a minute. I'm skipping the extra ones.
  Please wait a minute, and then send them again.
