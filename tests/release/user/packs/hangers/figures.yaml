rod:
  title: The rod
  drawing:
    - {circle: [0 mm, 0 mm, d]}
    - {dimension: d, side: left, between: [-d / 2, d / 2]}
heat:
  title: Resistance and temperature
  x: theta
  y: R
  plot:
    - {curve: [theta, R], sweep: theta, between: [0, 600]}
    - {point: [theta, F]}
