# Model-written.
upheld: Tu profe te da la razón. "{{ before }}" está bien y no contará como error. ¡Gracias por avisarme!
overruled: Tu profe ha revisado "{{ before }}" y dice que lo correcto es "{{ after }}". La próxima vez volveré a señalarlo.
