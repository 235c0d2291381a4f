frame:listen-to:
  write_with: [listen to]
  items:
    - {level: A1, text: "I listen [to] music on the bus.", wrong: ["", at, of]}
