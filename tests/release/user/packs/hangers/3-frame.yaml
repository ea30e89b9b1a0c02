clause: "3"
title: The frame that holds the rod
use:
  - {pack: stability, take: [K_sway], rename: {K_sway: K_frame}, suffix: _frame}
