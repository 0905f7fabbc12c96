Algebra Aula 0 0
Algebra Blå 0 1
Algebra Aula 0 3
Botany Blå 0 2
Botany Blå 1 0
Økologi Aula 1 1
