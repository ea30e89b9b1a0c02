"""The help in Spanish, by its English text. Only `usage` imports it, so it costs other commands nothing."""

HELP = {
    "Usage:": "Uso:",
    "Arguments": "Argumentos",
    "Commands": "Comandos",
    "Options": "Opciones",
    "Reading the tables": "Lectura de las tablas",
    "Also": "También",
    "Print the version.": "Muestra la versión.",
    "Show this page, or after a command, that command's.": "Muestra esta página o, tras un comando, la de ese comando.",
    "`{} --help` says more.": "`{} --help --lang es` da más detalles.",
    "[OPTIONS]": "[OPCIONES]",
    "COMMAND": "COMANDO",
    "FILE": "ARCHIVO",
    "URL": "URL",
    "NAME=VALUE": "NOMBRE=VALOR",
    "DIR": "CARPETA",
    "UNITS": "UNIDADES",
    "NAME": "NOMBRE",
    "CODE": "NORMA",
    "FAMILY": "FAMILIA",
    "FIRST": "PRIMERA",
    "SECOND": "SEGUNDA",
    "MEMBERS": "PIEZAS",
    "FORCES": "ESFUERZOS",
    "LAYOUT": "FORMATO",
    "FORCE=SIZE": "ESFUERZO=VALOR",
    "N": "N",
    "ADDRESS": "DIRECCIÓN",
    "STATUS": "ESTADO",
    "CLAUSE": "APARTADO",
    "ID": "ID",
    "HASH": "HASH",
    "WHAT": "QUÉ",
    "WORD": "PALABRA",
    "A": "A",
    "B": "B",
    "PARENT": "BASE",
    "KIND": "TIPO",
    "Check structural members to a design code, with a clause-by-clause audit trail.": (
        "Comprueba piezas estructurales según una norma, y justifica el cálculo apartado por apartado."
    ),
    "Check each member of a file: the verdict, the governing clause and every verification.": (
        "Comprueba cada pieza de un archivo: el veredicto, el apartado que gobierna y todas las comprobaciones."
    ),
    "A member file, in YAML or JSON.": "Un archivo de piezas, en YAML o JSON.",
    "Also print the calculation, clause by clause.": "Muestra también el cálculo, apartado por apartado.",
    "Write a report: .html, .pdf or .md.": "Escribe un informe: .html, .pdf o .md.",
    "Keep the report to the governing chain.": "Limita el informe a la cadena que gobierna.",
    "Store the calculation in the database.": "Guarda el cálculo en la base de datos.",
    "The database of runs.": "La base de datos de cálculos.",
    'Add or change an input, as in --set "L=5 m".': 'Añade o cambia un dato, como en --set "L=5 m".',
    "Print JSON, one object on each line.": "Escribe JSON, un objeto por línea.",
    "A folder of your own packs.": "Una carpeta con sus propios paquetes.",
    "The language of the output.": "El idioma de los resultados.",
    "si, us, mks, or a list such as kN,cm.": "si, us, mks o una lista como kN,cm.",
    "Show the chain of clauses and branches behind the verdict, or behind one value.": (
        "Muestra la cadena de apartados y casos que lleva al veredicto, o a un valor."
    ),
    "A quantity or a verification. The verdict if left out.": (
        "Una magnitud o una comprobación. Si se omite, el veredicto."
    ),
    "Compute single quantities, without a verdict.": "Calcula magnitudes sueltas, sin veredicto.",
    "The quantities to compute.": "Las magnitudes que se calculan.",
    "Print a commented member file to start from. Keep it with `> member.yaml`.": (
        "Muestra un archivo de pieza comentado, para empezar. Guárdelo con `> pieza.yaml`."
    ),
    "The id of a pack, such as ce-anejo22.": "El identificador de un paquete, como ce-anejo22.",
    "Find the slips in a calculation: each `stated` value agrees, follows from an earlier one, or differs.": (
        "Busca los errores de un cálculo: cada valor de `stated` coincide, arrastra un error anterior o difiere."
    ),
    "Find the largest value of a load that passes, and what stops it.": (
        "Halla el mayor valor de una carga que cumple, y qué lo limita."
    ),
    "The input to vary, such as N_Ed.": "El dato que se varía, como N_Ed.",
    "Find the lightest section of a family that passes, and what stops the next lighter one.": (
        "Halla el perfil más ligero de una familia que cumple, y por qué no cumple el anterior."
    ),
    "A family such as HEB, or several: HEA,HEB.": "Una familia como HEB, o varias: HEA,HEB.",
    "Use this given value for every section.": "Usa este valor dado con todos los perfiles.",
    "Check a member under two codes, and name the clauses that make the difference.": (
        "Comprueba una pieza con dos normas, e indica los apartados que causan la diferencia."
    ),
    "Check every member of a structure under every combination.": (
        "Comprueba todas las piezas de una estructura con todas las combinaciones."
    ),
    "A table of members: CSV, Excel or Parquet.": "Una tabla de piezas: CSV, Excel o Parquet.",
    "Their forces, in our layout or as exported.": "Sus esfuerzos, en nuestro formato o tal como se exportan.",
    "Write .xlsx, .csv, .parquet or .html.": "Escribe .xlsx, .csv, .parquet o .html.",
    "Show this member's governing check.": "Muestra la comprobación pésima de esta pieza.",
    "Also print its calculation, or that of every member.": "Muestra también su cálculo, o el de todas las piezas.",
    "Write its report, or every member's: .html, .pdf or .md.": (
        "Escribe su informe, o el de todas las piezas: .html, .pdf o .md."
    ),
    "Store every member's governing check.": "Guarda la comprobación pésima de cada pieza.",
    "rulekit, etabs, sap2000, saf, robot, staad, or a YAML file.": (
        "rulekit, etabs, sap2000, saf, robot, staad o un archivo YAML."
    ),
    "Read forces from this sheet only.": "Lee los esfuerzos solo de esta hoja.",
    "Check only these, such as 'ULS*'.": "Comprueba solo estas combinaciones, como 'ELU*'.",
    "What an export's positive axial force is.": "Si el axil positivo de la exportación es tracción o compresión.",
    "An export's major and minor axes are reversed.": "Los ejes fuerte y débil de la exportación están intercambiados.",
    "The units of an export that has none: kN,m.": "Las unidades de una exportación que no las trae: kN,m.",
    "The decimal mark, where 1,130 is in doubt.": "El separador decimal, coma o punto, cuando 1,130 es dudoso.",
    "Leave out a column of your own.": "Ignora una columna propia.",
    "Take a small force as zero: 'torsion=0.05 kNm'.": "Desprecia un esfuerzo pequeño: 'torsion=0.05 kNm'.",
    "Work in so many processes.": "Reparte el trabajo entre este número de procesos.",
    "Use a Dask cluster.": "Usa un clúster de Dask.",
    "The calculations that `check --save` has stored.": "Los cálculos guardados con `check --save`.",
    "List the stored calculations, oldest first.": "Enumera los cálculos guardados, desde el más antiguo.",
    "Only this project.": "Solo este proyecto.",
    "Only members of this name.": "Solo las piezas con este nombre.",
    "Only pass, fail, out_of_scope, incomplete or error.": (
        "Solo pass (cumple), fail (no cumple), out_of_scope (fuera de alcance), incomplete (incompleto) o error."
    ),
    "Only where this clause or a subclause governs.": "Solo donde gobierna este apartado o uno de sus subapartados.",
    "Only checks to this code.": "Solo los cálculos con esta norma.",
    "Only the newest so many.": "Solo los N más recientes.",
    "Print a calculation as it was stored, without computing anything.": (
        "Muestra un cálculo tal como se guardó, sin calcular nada."
    ),
    "The number of a run.": "El número de un cálculo.",
    "Compute runs again from their stored rules, and compare each step with the record.": (
        "Repite los cálculos con sus reglas guardadas, y compara cada paso con el registro."
    ),
    "The numbers of runs. All if left out.": "Los números de los cálculos. Si se omiten, todos.",
    "Look for edited, removed or reordered records, and print the head hash.": (
        "Busca registros modificados, borrados o reordenados, y muestra el hash de cabeza."
    ),
    "A head hash kept elsewhere.": "Un hash de cabeza guardado en otro lugar.",
    "Find the runs that used a rule or catalogue value that has since changed, and the verdicts that change.": (
        "Busca los cálculos que usaron una regla o un valor de catálogo que ha cambiado, y los veredictos que cambian."
    ),
    "The clause database, and the tools of a pack's author.": (
        "La base de datos de apartados, y las herramientas para escribir paquetes."
    ),
    "List the packs within reach.": "Enumera los paquetes disponibles.",
    "Show a pack, or the formulas of one of its clauses or names.": (
        "Muestra un paquete, o las fórmulas de uno de sus apartados o nombres."
    ),
    "A name, or the number of a clause.": "Un nombre, o el número de un apartado.",
    "Find the entries whose name, text, numbers or formulas hold all the words.": (
        "Busca las entradas cuyo nombre, texto, números o fórmulas contienen todas las palabras."
    ),
    "Words, names or numbers, in either language.": "Palabras, nombres o números, en inglés o en español.",
    "Search this pack only, with all that it inherits.": "Busca solo en este paquete, con todo lo que hereda.",
    "Look for gaps, overlaps, unreachable cases and other faults, without any example.": (
        "Busca huecos, solapes, casos inalcanzables y otros defectos, sin necesidad de ejemplos."
    ),
    "The ids of packs. All if left out.": "Los identificadores de los paquetes. Si se omiten, todos.",
    "Exit with 1 for warnings too.": "Termina con 1 también si hay avisos.",
    "Run a pack's examples, and report the cases that they reach, clause by clause.": (
        "Ejecuta los ejemplos de un paquete, e indica los casos que alcanzan, apartado por apartado."
    ),
    "List the changes that no example notices.": "Enumera los cambios que ningún ejemplo detecta.",
    "Mutate just this clause or name.": "Muta solo este apartado o nombre.",
    "Exit with 1 for what is left untested too.": "Termina con 1 también si queda algo sin probar.",
    "Show what pack B adds, removes, renumbers and changes, compared with pack A.": (
        "Muestra lo que el paquete B añade, elimina, renumera y cambia respecto al paquete A."
    ),
    "Start a pack, in the first --packs folder or else in the current one.": (
        "Crea un paquete en la primera carpeta de --packs o, si no la hay, en la actual."
    ),
    "The id of the new pack.": "El identificador del nuevo paquete.",
    "The pack to build on.": "El paquete del que se parte.",
    "Draw a pack's dependencies, or those of one clause or name.": (
        "Dibuja las dependencias de un paquete, o las de un apartado o nombre."
    ),
    "Draw what depends on it, not what it needs.": "Dibuja lo que depende de él, no lo que necesita.",
    "Draw a box for each clause, not each name.": "Dibuja una caja por apartado, no por nombre.",
    "Follow only so many arrows.": "Sigue solo N flechas.",
    "By the suffix of --out, else mermaid.": "Si se omite, según la extensión de --out, o mermaid.",
    "Write to this file.": "Escribe en este archivo.",
    "Print the JSON Schema with which an editor completes and checks a file.": (
        "Muestra el JSON Schema con el que un editor completa y revisa un archivo."
    ),
    "The kind of file: clause, pack or member.": (
        "El tipo de archivo: clause (apartado), pack (paquete) o member (pieza)."
    ),
    "Write a Markdown page for each pack, and an index.": "Escribe una página Markdown por paquete, y un índice.",
    "The folder for the pages.": "La carpeta de las páginas.",
}

# Patterns for typer's messages, which change a little from one version to the next. Each is applied in turn.
MISTAKES = (
    (r"^Missing argument", "Falta el argumento"),
    (r"^Missing option", "Falta la opción"),
    (r"^Missing command", "Falta el comando"),
    (r"^No such command", "No existe el comando"),
    (r"^No such option:?", "No existe la opción"),
    (r"\(?(?:Did you mean(?: one of:)?|Possible options:) (.*?)[?)]+$", r"¿Quería decir \1?"),
    (r"^Got unexpected extra argument\S* \((.*)\)", r"Sobra: \1. Lo que lleva espacios va entre comillas."),
    (r"^Option (\S+) requires an argument", r"La opción \1 necesita un valor"),
    (r"^Option (\S+) does not take a value", r"La opción \1 no admite un valor"),
    (r"^(Invalid value for \S+?):? .* is not one of", r"\1: debe ser uno de"),
    (r"^(Invalid value for \S+): .*valid integer.*", r"\1: debe ser un número entero."),
    (r"^(Invalid value for \S+): .*greater than or equal to (\d+)", r"\1: el mínimo es \2."),
    (r"^(Invalid value for \S+): .*less than or equal to (\d+)", r"\1: el máximo es \2."),
    (r"^(Invalid value for \S+): .* is not readable", r"\1: no hay permiso para leerlo"),
    (r"is not in the range", "no está en el intervalo"),
    (r"^Invalid value for", "Valor no válido para"),
)
