<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>PitScheduler</name>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Bench maps</source>
      <translation>Planos de bancos</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Draws a PDF with a page for each mined bench, and two sections through the pit.</source>
      <translation>Dibuja un PDF con una página por cada banco extraído y dos secciones del pit.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Every bench has the same scale and extent. Blocks are coloured by period, destination, grade or phase; waste is striped and ore is solid. Phases are outlined on every page. The table gives the bench's tonnes, and the grade of its ore, by period or phase.</source>
      <translation>Todos los bancos tienen la misma escala y extensión. Los bloques se colorean por período, destino, ley o fase; el estéril va rayado y el mineral, en color sólido. Cada página muestra el contorno de las fases. La tabla da el tonelaje del banco y la ley de su mineral, por período o por fase.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>A study's layer is drawn by its middle period, or by one of the three study themes. A layer that carries no scenario takes its tonnes and grades from the scenario file, or from the fields that you name under Advanced.</source>
      <translation>La capa de un estudio se dibuja por su período mediano o con uno de los tres temas de estudio. Una capa sin escenario toma sus tonelajes y leyes del archivo de escenario o de los campos que indique en Parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>The print layout appears under Project &gt; Layouts. Its layers are temporary, unless you give a GeoPackage for them under Advanced.</source>
      <translation>La composición de impresión aparece en Proyecto &gt; Composiciones. Sus capas son temporales, salvo que indique un GeoPackage para ellas en Parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Period</source>
      <translation>Período</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Destination</source>
      <translation>Destino</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Grade</source>
      <translation>Ley</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Study: share of cases</source>
      <translation>Estudio: proporción de casos</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Study: early period</source>
      <translation>Estudio: período temprano</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Study: late period</source>
      <translation>Estudio: período tardío</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Phase</source>
      <translation>Fase</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>GeoPackages</source>
      <translation>Archivos GeoPackage</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Without the topography, blocks at the surface count whole.</source>
      <translation>Sin la topografía, los bloques de la superficie cuentan enteros.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Layer with periods or phases</source>
      <translation>Capa con períodos o fases</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Colour the blocks by</source>
      <translation>Colorear los bloques por</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Paper size</source>
      <translation>Tamaño del papel</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Add an editable print layout to the project</source>
      <translation>Añadir al proyecto una composición de impresión editable</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>There is no project here, so no print layout is added.</source>
      <translation>Aquí no hay proyecto, por lo que no se añade ninguna composición de impresión.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>There is nothing to make. Give a PDF file as OUTPUT.</source>
      <translation>No hay nada que generar. Indique un archivo PDF en OUTPUT.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>The print layout {name} is in the project.</source>
      <translation>La composición de impresión {name} está en el proyecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Only the selected or filtered blocks are shown and counted.</source>
      <translation>Solo se muestran y se cuentan los bloques seleccionados o filtrados.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Grade field</source>
      <translation>Campo de ley</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Tonnes field</source>
      <translation>Campo de tonelaje</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>PDF files</source>
      <translation>Archivos PDF</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>The layout's layers</source>
      <translation>Capas de la composición</translation>
    </message>
    <message>
      <location filename="../algorithms/blockvalues.py" />
      <source>Block values</source>
      <translation>Valorizar bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/blockvalues.py" />
      <source>Values every block as waste and at each plant, and names its best destination.</source>
      <translation>Valoriza cada bloque como estéril y en cada planta, e indica su mejor destino.</translation>
    </message>
    <message>
      <location filename="../algorithms/blockvalues.py" />
      <source>A value is the revenue less the refining, processing and mining costs, undiscounted, at the last period's prices. Work one block out by hand to check the scenario's units before you schedule.</source>
      <translation>El valor es el ingreso menos los costos de refinación, de procesamiento y de mina, sin descontar, a los precios del último período. Calcule un bloque a mano para comprobar las unidades del escenario antes de planificar.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Check schedule</source>
      <translation>Verificar plan</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Values the schedule that a layer holds, and finds every rule that it breaks.</source>
      <translation>Valoriza el plan que contiene una capa y encuentra todas las restricciones que incumple.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Edit periods or destinations by hand, saved or not, and run this to see what broke and what it cost. It also checks a schedule from another program, or an old plan under a new scenario.</source>
      <translation>Edite períodos o destinos a mano, guarde o no los cambios, y ejecute este algoritmo para ver qué se incumple y cuánto cuesta. También verifica un plan de otro programa, o un plan antiguo con un escenario nuevo.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>A period counts from 1, and is empty for a block that stays in the ground. A destination is the name of a plant or a stockpile, or waste. The check covers every rule of the scenario, and the keep-out areas.</source>
      <translation>El período se cuenta desde 1 y queda vacío si el bloque no se extrae. El destino es el nombre de una planta o de un acopio, o waste (estéril). La verificación abarca todas las restricciones del escenario y las áreas de exclusión.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>A layer that Schedule wrote carries the tonnes that are reclaimed from stockpiles. To change them, or for any other layer, give a period table with the fields period and reclaimed_NAME.</source>
      <translation>Una capa escrita por Planificar guarda el tonelaje remanejado desde los acopios. Para cambiarlo, o con cualquier otra capa, indique una tabla de períodos con los campos period y reclaimed_NOMBRE.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>The output holds only the offending blocks, each with its reason. Those that you edited are outlined, and those that only share a period are hatched. Give the topography and the keep-out areas again if the plan was made with them.</source>
      <translation>La salida contiene solo los bloques que incumplen, cada uno con su motivo. Los que usted editó llevan contorno, y los que solo comparten un período van achurados. Indique de nuevo la topografía y las áreas de exclusión si el plan se hizo con ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Period table with the reclaimed tonnes</source>
      <translation>Tabla de períodos con el tonelaje remanejado</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Scheduled blocks</source>
      <translation>Bloques planificados</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Offending blocks</source>
      <translation>Bloques que incumplen</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>NPV</source>
      <translation>VAN</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Violations</source>
      <translation>Incumplimientos</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>RECLAIM: QGIS cannot open {path} as a table. Save it as a .csv file in UTF-8, with the fields' names in its first line.</source>
      <translation>RECLAIM: QGIS no puede abrir {path} como tabla. Guárdelo como archivo .csv en UTF-8, con los nombres de los campos en la primera línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>The scenario has no stockpiles, so RECLAIM is ignored.</source>
      <translation>El escenario no tiene acopios, por lo que se ignora RECLAIM.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Period field</source>
      <translation>Campo de período</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Destination field</source>
      <translation>Campo de destino</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Compare plans</source>
      <translation>Comparar planes</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Values both plans. Left empty, each is valued under the one that it carries.</source>
      <translation>Valoriza ambos planes. Si se deja vacío, cada uno se valoriza con su propio escenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Shows what differs between two schedules of one block model.</source>
      <translation>Muestra en qué difieren dos planes de un mismo modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>The map shows what the second plan mines earlier or later, adds to the pit, drops from it or sends elsewhere. The report sets the scenarios, the totals and the periods side by side. A difference is the second plan less the first.</source>
      <translation>El mapa muestra lo que el segundo plan extrae antes o después, agrega al pit, quita de él o envía a otro destino. El informe pone lado a lado los escenarios, los totales y los períodos. Cada diferencia es el segundo plan menos el primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Each plan is valued as it stands, with any edits, under the scenario that it carries. Give a scenario file to value both under that one instead. Give the topography and the keep-out areas again if a plan was made with them.</source>
      <translation>Cada plan se valoriza tal como está, con sus ediciones, según el escenario que guarda. Indique un archivo de escenario para valorizar ambos con él. Indique de nuevo la topografía y las áreas de exclusión si algún plan se hizo con ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>{other} against {first}</source>
      <translation>{other} frente a {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>First plan</source>
      <translation>Primer plan</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Second plan</source>
      <translation>Segundo plan</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>What moved</source>
      <translation>Qué cambió</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>NPV difference</source>
      <translation>Diferencia de VAN</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Choose a scenario file (SCENARIO): neither of the two plans carries one.</source>
      <translation>Elija un archivo de escenario (SCENARIO): ninguno de los dos planes guarda uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>{source} carries no scenario, so it is valued under that of the other plan.</source>
      <translation>{source} no guarda un escenario, por lo que se valoriza con el del otro plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or ready-made values</source>
      <translation>obligatorio, o valores precalculados</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Define scenario</source>
      <translation>Definir escenario</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Grade unit</source>
      <translation>Unidad de la ley</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Price is per</source>
      <translation>Precio por</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Refining cost</source>
      <translation>Costo de refinación</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cost per tonne</source>
      <translation>Costo por tonelada</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Recoveries (%)</source>
      <translation>Recuperaciones (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Capacity (t)</source>
      <translation>Capacidad (t)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Minimum (t)</source>
      <translation>Mínimo (t)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Value field</source>
      <translation>Campo de valor</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Plant</source>
      <translation>Planta</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Lowest average</source>
      <translation>Promedio mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Highest average</source>
      <translation>Promedio máximo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cost per tonne reclaimed</source>
      <translation>Costo por tonelada remanejada</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most reclaimed (t)</source>
      <translation>Remanejo máximo (t)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Accepts</source>
      <translation>Acepta</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Opening stock</source>
      <translation>Stock inicial</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Amount per tonne</source>
      <translation>Cantidad por tonelada</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Counted at</source>
      <translation>Se cuenta en</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Only blocks with</source>
      <translation>Solo bloques con</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Metal</source>
      <translation>Metal</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Recovery (%)</source>
      <translation>Recuperación (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Writes a scenario file: the periods, slopes, costs, metals and plants of a plan.</source>
      <translation>Escribe un archivo de escenario: los períodos, taludes, costos, metales y plantas de un plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Give either tonnes or a density. These, the slope angle, a cost and a recovery can each be a number or the name of a field.</source>
      <translation>Indique el tonelaje o la densidad, no ambos. Estos, el ángulo de talud, un costo y una recuperación pueden ser un número o el nombre de un campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Prices, refining costs, capacities and minimums can change by period: 3e6; 5e6; 7e6. The last entry repeats. An empty capacity is unlimited.</source>
      <translation>Los precios, los costos de refinación, las capacidades y los mínimos pueden variar por período: 3e6; 5e6; 7e6. El último valor se repite. Una capacidad vacía es ilimitada.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Metals: a grade is in %, g/t, ppm, oz/t or oz/st. The price, the refining cost and the capacity are per t, kg, lb, oz or g of recovered metal.</source>
      <translation>Metales: la ley va en %, g/t, ppm, oz/t u oz/st. El precio, el costo de refinación y la capacidad se refieren a t, kg, lb, oz o g de metal recuperado.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Plants: write recoveries in per cent, as cu=88; au=65, or one number for every metal. A minimum holds in every period, so end its list with 0.</source>
      <translation>Plantas: escriba las recuperaciones en porcentaje, como cu=88; au=65, o un solo número para todos los metales. Un mínimo rige en todos los períodos, así que termine su lista con 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Walls, under Advanced: a row without a zone gives the angle at one bearing, clockwise from north, instead of the slope angle. A row with a zone is for blocks with that value in the zone field; leave its bearing empty for all directions.</source>
      <translation>Paredes, en Parámetros avanzados: una fila sin zona da el ángulo en un azimut, medido en sentido horario desde el norte, en lugar del ángulo de talud. Una fila con zona se aplica a los bloques que tienen ese valor en el campo de zona; deje su azimut vacío para todas las direcciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Phases, stockpiles, limits and the project's money are under Advanced too. Write a filter as class=measured|indicated; rock=2, a cut-off as cu=0.2, an opening stock as tonnes=2e6; cu=0.4, and where a limit counts as mill; waste.</source>
      <translation>Las fases, los acopios, los límites y las finanzas del proyecto también están en Parámetros avanzados. Escriba un filtro como class=measured|indicated; rock=2, una ley de corte como cu=0.2, un stock inicial como tonnes=2e6; cu=0.4, y dónde se cuenta un límite como mill; waste.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>This form is for scripts and models. Plugins &gt; Pit Scheduler &gt; Scenario editor is easier, and also changes a file.</source>
      <translation>Este formulario es para scripts y modelos. Complementos &gt; Pit Scheduler &gt; Editor de escenarios es más fácil y también modifica archivos.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Number of periods</source>
      <translation>Número de períodos</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Discount rate (% a year)</source>
      <translation>Tasa de descuento (% anual)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or a density</source>
      <translation>obligatorio, o una densidad</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or the tonnes</source>
      <translation>obligatorio, o el tonelaje</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or walls or a pattern</source>
      <translation>obligatorio, o paredes o un patrón</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Mining capacity (tonnes, by period)</source>
      <translation>Capacidad de mina (toneladas, por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Blend limits</source>
      <translation>Límites de mezcla</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Walls by bearing or zone</source>
      <translation>Paredes por azimut o zona</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Zone field</source>
      <translation>Campo de zona</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Slope pattern, instead of an angle</source>
      <translation>Patrón de talud, en lugar de un ángulo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Benches that a slope cone reaches (8 if not set)</source>
      <translation>Bancos que abarca el cono de talud (8 si no se indica)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most benches sunk in a period</source>
      <translation>Profundización máxima en bancos por período</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Minimum mining width</source>
      <translation>Ancho mínimo de explotación</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Haul cost (per tonne and unit of depth)</source>
      <translation>Costo de transporte (por tonelada y unidad de profundidad)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Elevation from which depth counts</source>
      <translation>Cota desde la que se mide la profundidad</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Field with the value as waste, instead of a mining cost</source>
      <translation>Campo con el valor como estéril, en lugar de un costo de mina</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Discount the first period</source>
      <translation>Descontar el primer período</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Easting field</source>
      <translation>Campo de coordenada este</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Northing field</source>
      <translation>Campo de coordenada norte</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Elevation field</source>
      <translation>Campo de cota</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>These fields count cells</source>
      <translation>Estos campos son índices de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Block size (x; y; z)</source>
      <translation>Tamaño de bloque (x; y; z)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Rotation (degrees anticlockwise)</source>
      <translation>Rotación (grados en sentido antihorario)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Unit of length</source>
      <translation>Unidad de longitud</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Fields with sub-block sizes (x; y; z)</source>
      <translation>Campos con los tamaños de los subbloques (x; y; z)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cells to merge (x; y; z)</source>
      <translation>Celdas que se agrupan (x; y; z)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Codes for missing grades, or the word negative</source>
      <translation>Códigos de leyes faltantes, o la palabra negative</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Skip rows that are off the grid</source>
      <translation>Omitir las filas que están fuera de la grilla</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Density of waste to fill empty cells with</source>
      <translation>Densidad del estéril con que se rellenan las celdas vacías</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Unit of density (t/m3 if not set)</source>
      <translation>Unidad de densidad (t/m3 si no se indica)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Ore loss (%, number or field)</source>
      <translation>Pérdida de mineral (%, número o campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Dilution (%, number or field)</source>
      <translation>Dilución (%, número o campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Resource class field</source>
      <translation>Campo de categoría de recursos</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Payability and royalties</source>
      <translation>Metal pagable y regalías</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>What each plant takes</source>
      <translation>Qué acepta cada planta</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Recovery curves</source>
      <translation>Curvas de recuperación</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Stockpiles</source>
      <translation>Acopios</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Limits on other sums</source>
      <translation>Límites de otras sumas</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most phases to design</source>
      <translation>Máximo de fases por diseñar</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Or a field with your own phases</source>
      <translation>O un campo con sus propias fases</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most benches of a phase in a period</source>
      <translation>Máximo de bancos por fase y período</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most phases in a period</source>
      <translation>Máximo de fases por período</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Least lead of a phase over the next (benches)</source>
      <translation>Desfase mínimo entre una fase y la siguiente (bancos)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most lead of a phase over the next (benches)</source>
      <translation>Desfase máximo entre una fase y la siguiente (bancos)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Length of a period (years, by period)</source>
      <translation>Duración del período (años, por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Initial capital</source>
      <translation>Capital inicial</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Fixed cost (by period)</source>
      <translation>Costo fijo (por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Sustaining capital (by period)</source>
      <translation>Capital de sostenimiento (por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Closure cost</source>
      <translation>Costo de cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Tax rate (%)</source>
      <translation>Tasa de impuesto (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Periods of depreciation</source>
      <translation>Períodos de depreciación</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Scenario file</source>
      <translation>Archivo de escenario</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Tonnes of a block (field or number)</source>
      <translation>Tonelaje de un bloque (campo o número)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Density (field or number)</source>
      <translation>Densidad (campo o número)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Slope angle in degrees (number or field)</source>
      <translation>Ángulo de talud en grados (número o campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Mining cost per tonne (number or field)</source>
      <translation>Costo de mina por tonelada (número o campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Metals</source>
      <translation>Metales</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Plants</source>
      <translation>Plantas</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Bearing</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Angle</source>
      <translation>Ángulo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Payable (%)</source>
      <translation>Pagable (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Royalty (%)</source>
      <translation>Regalía (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cut-off</source>
      <translation>Ley de corte</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Design phases</source>
      <translation>Diseñar fases</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Designs wide phases (pushbacks) for the NPV of the schedule that they allow. They are the phases that Schedule would design, and take as long.</source>
      <translation>Diseña fases (expansiones) anchas, según el VAN del plan que permiten. Son las mismas que diseñaría Planificar, y tardan lo mismo.</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>The most phases to design is count under [phases] in the scenario, or the number given here. The design seeks the scenario's minimum mining width.</source>
      <translation>El máximo de fases es count en [phases] del escenario, o el número que indique aquí. El diseño busca el ancho mínimo de explotación del escenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Each block gets its phase, from 1, or none. Edit that field as you like, and run Schedule on the layer with no scenario file: the scenario that it carries takes its phases from the field, so your edits are kept.</source>
      <translation>Cada bloque recibe su fase, desde 1, o ninguna. Edite ese campo como quiera y ejecute Planificar con la capa, sin archivo de escenario: el escenario que ella guarda toma las fases del campo, así que sus ediciones se conservan.</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Also write the phases into the input layer</source>
      <translation>Escribir también las fases en la capa de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Most phases, instead of the scenario's</source>
      <translation>Máximo de fases (reemplaza al del escenario)</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Phases</source>
      <translation>Fases</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Phases and benches</source>
      <translation>Fases y bancos</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Scenario in these phases</source>
      <translation>Escenario con estas fases</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>The waste that fill_density adds is in OUTPUT, but not in the input.</source>
      <translation>El estéril que añade fill_density está en OUTPUT, pero no en la entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Grade-tonnage curve</source>
      <translation>Curva tonelaje-ley</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Cut-offs (a list, or first:last:step)</source>
      <translation>Leyes de corte (lista, o primera:última:paso)</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Finds the tonnes, average grade and metal at or above each of several cut-offs.</source>
      <translation>Calcula el tonelaje, la ley media y el metal con ley igual o superior a cada una de varias leyes de corte.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>List cut-offs (0.2, 0.3, 0.5), or give first:last:step (0:1:0.1). Left empty, they are chosen to suit the grades. Where the scenario names a class field, each class gets its own curve too.</source>
      <translation>Enumere las leyes de corte (0.2, 0.3, 0.5) o indique primera:última:paso (0:1:0.1). Si se deja vacío, se eligen según las leyes. Si el escenario indica un campo de categoría, cada categoría tiene además su propia curva.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>It counts the blocks that would be scheduled, as they lie: in no pit, and before ore loss and dilution. For the curve within a pit, select its blocks first.</source>
      <translation>Cuenta los bloques que se planificarían, in situ: sin limitarse a un pit y antes de pérdida de mineral y dilución. Para la curva dentro de un pit, seleccione primero sus bloques.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Left empty, the grade of the scenario's first metal is used.</source>
      <translation>Si se deja vacío, se usa la ley del primer metal del escenario.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Grade-tonnage table</source>
      <translation>Tabla tonelaje-ley</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block size along {axis}</source>
      <translation>Tamaño de bloque en {axis}</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Import block model</source>
      <translation>Importar modelo de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Turns a block model's file into a layer of 3D points with numeric fields.</source>
      <translation>Convierte el archivo de un modelo de bloques en una capa de puntos 3D con campos numéricos.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>It reads delimited text, GSLIB, Surpac strings, Excel (.xlsx), Parquet and MineLib's .blocks. Read the log: it says what the file was taken to be, with each field's range. Everything that was detected can be set under Advanced.</source>
      <translation>Lee texto delimitado, GSLIB, strings de Surpac, Excel (.xlsx), Parquet y .blocks de MineLib. Lea el registro: dice cómo se interpretó el archivo y el rango de cada campo. Todo lo detectado se puede fijar en Parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Every row is kept. Where a file can be read in two ways, the import stops and names the choice. A GeoPackage or a temporary layer carries the block size and the rotation to the next algorithm.</source>
      <translation>Se conservan todas las filas. Si un archivo puede leerse de dos maneras, la importación se detiene e indica qué hay que elegir. Un GeoPackage o una capa temporal lleva el tamaño de bloque y la rotación al siguiente algoritmo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Indices need the block size, and an origin to put them on the map. The origin is the centroid of the cell with the first index on every axis, or its outer corner.</source>
      <translation>Los índices necesitan el tamaño de bloque y un origen que los ubique en el mapa. El origen es el centroide de la celda que tiene el primer índice en todos los ejes, o su esquina exterior.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Rotation (degrees anticlockwise from east)</source>
      <translation>Rotación (grados en sentido antihorario desde el este)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Sub-block size fields, such as dx,dy,dz</source>
      <translation>Campos de tamaño de los subbloques, como dx,dy,dz</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>The coordinates are</source>
      <translation>Las coordenadas son</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Map coordinates</source>
      <translation>Coordenadas del mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Indices</source>
      <translation>Índices</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>The coordinates, or the origin, mark</source>
      <translation>Las coordenadas, o el origen, marcan</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Centroids</source>
      <translation>Centroides</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Corners</source>
      <translation>Esquinas</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>z counts levels from the top</source>
      <translation>z cuenta los niveles desde arriba</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>First index (0 or 1)</source>
      <translation>Primer índice (0 o 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>SUB_SIZE_FIELDS needs three names, such as dx,dy,dz.</source>
      <translation>SUB_SIZE_FIELDS necesita tres nombres, como dx,dy,dz.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Set all of COUNT_X, COUNT_Y and COUNT_Z, or none.</source>
      <translation>Indique COUNT_X, COUNT_Y y COUNT_Z, los tres o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block models</source>
      <translation>Modelos de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block model file</source>
      <translation>Archivo del modelo de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>CRS (empty for a mine grid)</source>
      <translation>SRC (vacío para coordenadas locales de mina)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block model</source>
      <translation>Modelo de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Number of rows</source>
      <translation>Número de filas</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Rotation</source>
      <translation>Rotación</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>The CRS is in degrees, but blocks need metres or feet. Choose a projected CRS, or leave it empty.</source>
      <translation>El SRC está en grados, pero los bloques necesitan metros o pies. Elija un SRC proyectado o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Field with {axis}</source>
      <translation>Campo con {axis}</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Origin of the indices: {axis}</source>
      <translation>Origen de los índices: {axis}</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Cells along {axis} (files with no coordinates)</source>
      <translation>Celdas en {axis} (archivos sin coordenadas)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>{parameter} cannot be {value:g}. Correct or clear it.</source>
      <translation>{parameter} no puede ser {value:g}. Corríjalo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Import surface</source>
      <translation>Importar superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Turns a topography or a designed pit into an elevation raster.</source>
      <translation>Convierte una topografía o un pit diseñado en un ráster de elevación.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>It reads a DXF drawing of triangles or 3D lines, a layer of contours or points, and a text file of x, y and z. Triangles are kept as they are; lines and points are joined into triangles. Outside the survey the raster has no data.</source>
      <translation>Lee un dibujo DXF de triángulos o líneas 3D, una capa de curvas de nivel o puntos, o un archivo de texto con x, y, z. Los triángulos se conservan tal cual; las líneas y los puntos se triangulan. Fuera del levantamiento, el ráster queda sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Where CAD layers hold triangles that lie above one another, each layer becomes a band, in the order of their names. Give the raster as TOPOGRAPHY, or to Phases from surfaces.</source>
      <translation>Si las capas CAD contienen triángulos superpuestos, cada capa pasa a ser una banda, en el orden de sus nombres. Use el ráster como TOPOGRAPHY o en Fases desde superficies.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Field with the elevation</source>
      <translation>Campo con la cota</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>CAD layers to read, such as CREST,TOE</source>
      <translation>Capas CAD que se leen, como CRESTA,PATA</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Triangles, contours or points</source>
      <translation>Triángulos, curvas de nivel o puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>In map units: a third of a block or less. Left empty, it suits the survey.</source>
      <translation>En unidades del mapa: un tercio de bloque o menos. Si se deja vacío, se ajusta al levantamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>There is nothing to make. Give a .tif file as OUTPUT.</source>
      <translation>No hay nada que generar. Indique un archivo .tif como OUTPUT.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>CAD_LAYERS is only for a whole DXF file, and Z_FIELD for any other input.</source>
      <translation>CAD_LAYERS es solo para un archivo DXF completo, y Z_FIELD para cualquier otra entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Pixel size</source>
      <translation>Tamaño de píxel</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>CELL_SIZE must be above zero. Correct or clear it.</source>
      <translation>CELL_SIZE debe ser mayor que cero. Corríjalo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Phases from surfaces</source>
      <translation>Fases desde superficies</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Gives each block its phase from the surfaces of pits that were designed in CAD.</source>
      <translation>Asigna a cada bloque su fase a partir de las superficies de pits diseñados en CAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Give an elevation raster for each pit, the innermost first; Import surface makes them from DXF files. A raster with several bands is a pit for each band. A block's phase is the first surface that its centroid lies above, and a surface takes nothing where it has no data.</source>
      <translation>Indique un ráster de elevación por pit, empezando por el más interior; Importar superficie los genera desde archivos DXF. En un ráster de varias bandas, cada banda es un pit. La fase de un bloque es la primera superficie sobre la que queda su centroide, y una superficie no toma nada donde no tiene datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>With a scenario, the layer carries it with field = phase under [phases], so it can go straight into Schedule.</source>
      <translation>Si indica un escenario, la capa lo guarda con field = phase en [phases], y puede pasar directamente a Planificar.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Pit surfaces, the innermost first</source>
      <translation>Superficies de pit, desde la más interior</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>SURFACES is empty. Give a raster for each pit.</source>
      <translation>SURFACES está vacío. Indique un ráster por pit.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>band {band} of {name}</source>
      <translation>banda {band} de {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Pit shells</source>
      <translation>Pits anidados</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Finds the ultimate pit at each of several revenue factors: the nested pit shells.</source>
      <translation>Encuentra el pit final para cada uno de varios factores de ingreso: los pits anidados.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>A factor multiplies the last period's metal prices, so the shell at 1 is the ultimate pit. List factors (0.5, 0.75, 1), or give first:last:step (0.3:1.5:0.1).</source>
      <translation>Un factor multiplica los precios de los metales del último período, de modo que el pit con factor 1 es el pit final. Enumere los factores (0.5, 0.75, 1) o indique primero:último:paso (0.3:1.5:0.1).</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>The field shell holds the smallest shell that takes each block. The pit-by-pit table values every shell at the scenario's own prices: the best case mines shell after shell, and the worst case bench after bench. The report charts them.</source>
      <translation>El campo shell contiene el menor pit que incluye cada bloque. La tabla pit a pit valoriza todos los pits a los precios del propio escenario: el mejor caso extrae un pit tras otro y el peor caso, un banco tras otro. El informe los grafica.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Revenue factors (a list, or first:last:step)</source>
      <translation>Factores de ingreso (una lista, o primero:último:paso)</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Pit-by-pit table</source>
      <translation>Tabla pit a pit</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit surfaces and outlines</source>
      <translation>Superficies y contornos del pit</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Turns a schedule or its phases into surfaces and outlines, for GIS and for CAD.</source>
      <translation>Convierte un plan o sus fases en superficies y contornos, para SIG y CAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The surfaces are a GeoTIFF of elevations with north up: band 1 is the end of the first period or phase, and the last band is the final pit. Use it for hillshade, contours and the 3D view. Before mining, the ground is the topography if you give one, else the top of the model's rock.</source>
      <translation>Las superficies son un GeoTIFF de cotas con el norte hacia arriba: la banda 1 es el final del primer período o fase, y la última es el pit final. Úselo para sombreado, curvas de nivel y la vista 3D. Antes de la explotación, el terreno es la topografía, si la indica, o si no el techo de la roca del modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The outlines are what each period or phase takes from each bench, at the elevation of the bench's toe. Saved as a .dxf file, they are closed 3D lines.</source>
      <translation>Los contornos son lo que cada período o fase extrae de cada banco, a la cota de su pata. Guardados como archivo .dxf, son líneas 3D cerradas.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The triangles are the same pits for mine design: a DXF file with a CAD layer for each. By phase, all three show the whole design, also where it is never mined.</source>
      <translation>Los triángulos son los mismos pits, para diseño minero: un archivo DXF con una capa CAD para cada uno. Por fase, las tres salidas muestran el diseño completo, incluso lo que nunca se extrae.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>DXF files</source>
      <translation>Archivos DXF</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>A surface for each</source>
      <translation>Una superficie por cada</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit surfaces</source>
      <translation>Superficies del pit</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit outlines</source>
      <translation>Contornos del pit</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit triangles</source>
      <translation>Triángulos del pit</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The triangles are a DXF file, so {name} must end in .dxf.</source>
      <translation>Los triángulos son un archivo DXF, así que {name} debe terminar en .dxf.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Sample block model</source>
      <translation>Modelo de bloques de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Makes an invented copper and gold deposit, with a scenario, to try the plugin on.</source>
      <translation>Crea un yacimiento ficticio de cobre y oro, con un escenario, para probar el complemento.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>It lies under hills and barren cover, with copper (cu) in per cent and gold (au) in g/t. The layer carries its scenario, so it can go straight into Schedule. Save the scenario file too, as a start for your own.</source>
      <translation>Yace bajo cerros y sobrecarga estéril, con cobre (cu) en porcentaje y oro (au) en g/t. La capa lleva su escenario, por lo que puede pasar directamente a Planificar. Guarde también el archivo de escenario, como punto de partida para el suyo.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Simulated grades are equally likely copper grades, in the fields cu_01, cu_02 and so on, for a study. The same size and seed give the same deposit.</source>
      <translation>Las leyes simuladas son leyes de cobre equiprobables, en los campos cu_01, cu_02, etc., para un estudio. El mismo tamaño y la misma semilla dan el mismo yacimiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>The detailed sample has the same grades, with resource classes and hardness. Its scenario is that of a study: phases, stockpiles, ore loss and dilution, a limit on the mill's energy, capital and tax.</source>
      <translation>El ejemplo detallado tiene las mismas leyes, con categorías de recursos y dureza. Su escenario es el de un estudio: fases, acopios, pérdida de mineral y dilución, un límite de energía de la planta, capital e impuestos.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Simple</source>
      <translation>Simple</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Detailed: phases, stockpiles and finance</source>
      <translation>Detallado: fases, acopios y finanzas</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Detail</source>
      <translation>Detalle</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>The sample has {blocks:,} blocks of {x:g} × {y:g} × {z:g} m.</source>
      <translation>El ejemplo tiene {blocks:,} bloques de {x:g} × {y:g} × {z:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Number of blocks</source>
      <translation>Número de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Geometry</source>
      <translation>Geometría</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Simulated grade fields</source>
      <translation>Campos de leyes simuladas</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Sample scenario</source>
      <translation>Escenario de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Schedule</source>
      <translation>Planificar</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Finds when to mine each block and where to send it, for the highest net present value (NPV) that keeps the slopes, capacities and other rules.</source>
      <translation>Determina cuándo extraer cada bloque y adónde enviarlo para obtener el mayor valor actual neto (VAN) que respete los taludes, las capacidades y las demás restricciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Choose a block model and a scenario file; Edit scenario makes one. A layer that Pit Scheduler made carries its scenario, and needs no file.</source>
      <translation>Elija un modelo de bloques y un archivo de escenario; Editar escenario crea uno. Una capa creada por Pit Scheduler guarda su escenario y no necesita archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Each block gets its period (from 1), destination, bench_toe and cash_flow. A block with no period stays in the ground. Every schedule is checked against all the rules before it is written.</source>
      <translation>Cada bloque recibe los campos period (desde 1), destination, bench_toe y cash_flow. Un bloque sin período no se extrae. Todo plan se verifica contra todas las restricciones antes de escribirse.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>No schedule can be worth more than the upper bound. The gap is the distance to it, in per cent of the NPV; more effort may narrow it.</source>
      <translation>Ningún plan puede valer más que la cota superior. La brecha es la distancia hasta ella, en porcentaje del VAN; un mayor esfuerzo puede reducirla.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>With [phases] in the scenario, the mine is worked in phases, which are designed for it or taken from a field. Stockpiles, limits and [finance] are optimised together with the sequence.</source>
      <translation>Con [phases] en el escenario, la mina se explota por fases, que se diseñan para ella o se toman de un campo. Los acopios, los límites y [finance] se optimizan junto con la secuencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Under Advanced, each value that you fill in overrides the scenario, which is how a batch varies a price. For one metal and one plant they can replace the file.</source>
      <translation>En Parámetros avanzados, cada valor que complete prevalece sobre el escenario; así se varía un precio en un proceso por lotes. Con un solo metal y una sola planta, pueden reemplazar al archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Also write the schedule into the input layer</source>
      <translation>Escribir el plan también en la capa de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Scenario as run</source>
      <translation>Escenario ejecutado</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Upper bound</source>
      <translation>Cota superior</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Gap (%)</source>
      <translation>Brecha (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Bound in these phases</source>
      <translation>Cota con estas fases</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Solve MineLib instance</source>
      <translation>Resolver instancia de MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Solves one of MineLib's benchmark problems, to compare with published results.</source>
      <translation>Resuelve uno de los problemas de referencia de MineLib, para comparar con los resultados publicados.</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Choose a .upit, .cpit or .pcpsp file. The .prec and .blocks files of the same name must lie beside it. Side constraints are kept, and no block is split.</source>
      <translation>Elija un archivo .upit, .cpit o .pcpsp. Los archivos .prec y .blocks del mismo nombre deben estar junto a él. Se respetan las restricciones adicionales y no se divide ningún bloque.</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>The solution file numbers periods from 0, as MineLib does. The layer numbers them from 1, as every schedule here does, and its points are the blocks' indices.</source>
      <translation>El archivo de solución numera los períodos desde 0, como MineLib. La capa los numera desde 1, como todos los planes de este complemento, y sus puntos son los índices de los bloques.</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>MineLib instances</source>
      <translation>Instancias de MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>MineLib instance</source>
      <translation>Instancia de MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Solution</source>
      <translation>Solución</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>MineLib solutions</source>
      <translation>Soluciones de MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Study prices and grades</source>
      <translation>Estudiar precios y leyes</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Schedules many cases of a scenario, and shows what the plan is worth in each.</source>
      <translation>Planifica muchos casos de un escenario y muestra cuánto vale el plan en cada uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Add a [study] section to the scenario file, with a line such as {prices} for each key to vary. The cases are every combination. A pattern, as in {grades}, takes every simulated grade field.</source>
      <translation>Añada una sección [study] al archivo de escenario, con una línea como {prices} por cada clave que quiera variar. Los casos son todas las combinaciones. Un patrón, como en {grades}, toma todos los campos de leyes simuladas.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Each case is scheduled anew (npv). The base scenario's own plan is also valued unchanged under each case (base_plan_npv): that is the risk of committing to it.</source>
      <translation>Cada caso se planifica de nuevo (npv). Además, el plan del escenario base se valoriza sin cambios en cada caso (base_plan_npv): ese es el riesgo de comprometerse con él.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>The blocks get the share of the cases that mine them (mined_share), and their early, middle and late period. Bench maps can draw them.</source>
      <translation>Los bloques reciben la proporción de los casos que los extraen (mined_share) y sus períodos temprano, mediano y tardío. Planos de bancos puede dibujarlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>The cases run on this machine's cores, or on a Dask cluster that you trust. A study that was cancelled or killed goes on from its finished cases when it is run again.</source>
      <translation>Los casos se ejecutan en los núcleos de este equipo o en un clúster Dask de su confianza. Un estudio cancelado o interrumpido continúa a partir de sus casos terminados cuando se vuelve a ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Each schedules one case at a time, in memory of its own. Empty or 0: one a core.</source>
      <translation>Cada uno planifica un caso a la vez, con su propia memoria. Vacío o 0: uno por núcleo.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Such as tcp://host:8786. Left empty, the cases run on this machine.</source>
      <translation>Por ejemplo, tcp://host:8786. Si se deja vacía, los casos se ejecutan en este equipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Holds finished cases until the study ends. Left empty, it is in QGIS's profile.</source>
      <translation>Guarda los casos terminados hasta que finaliza el estudio. Si se deja vacía, se ubica en el perfil de QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Workers on this machine</source>
      <translation>Procesos de cálculo en este equipo</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Dask scheduler's address</source>
      <translation>Dirección del coordinador (scheduler) de Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Work folder</source>
      <translation>Carpeta de trabajo</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Cases</source>
      <translation>Casos</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Studied blocks</source>
      <translation>Bloques estudiados</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Ultimate pit</source>
      <translation>Pit final</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Finds the pit of highest undiscounted value that keeps the slopes.</source>
      <translation>Encuentra el pit de mayor valor sin descontar que respeta los taludes.</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Each block counts at its best destination, at the last period's prices. Time, capacities and blends play no part. The result is exact; among pits of equal value it is the smallest.</source>
      <translation>Cada bloque cuenta en su mejor destino, a los precios del último período. El tiempo, las capacidades y las mezclas no intervienen. El resultado es exacto; entre pits de igual valor, es el menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>The field in_pit is 1 inside the pit and 0 outside. The layer carries its scenario, so it can go straight into Schedule.</source>
      <translation>El campo in_pit vale 1 dentro del pit y 0 fuera. La capa lleva su escenario, por lo que puede pasar directamente a Planificar.</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Undiscounted value</source>
      <translation>Valor sin descontar</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Tonnes in the pit</source>
      <translation>Toneladas en el pit</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>Choose a scenario file (SCENARIO): {source} does not carry one. The scenario editor makes one.</source>
      <translation>Elija un archivo de escenario (SCENARIO): {source} no guarda ninguno. El editor de escenarios crea uno.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>Using the scenario that {source} carries.</source>
      <translation>Se usa el escenario que lleva {source}.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>1. Prepare</source>
      <translation>1. Preparar</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>2. Plan</source>
      <translation>2. Planificar</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>3. Present</source>
      <translation>3. Presentar</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>CRS: "{value}" is not a coordinate system that QGIS knows. Give a code such as EPSG:32719, or leave it empty.</source>
      <translation>CRS: "{value}" no es un sistema de coordenadas que QGIS conozca. Indique un código como EPSG:32719 o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>There is no parameter {name}, so it is ignored.</source>
      <translation>No existe el parámetro {name}, por lo que se ignora.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>{source} was made with {parameter}, which a layer cannot carry. Give it again, or the results will differ.</source>
      <translation>{source} se creó con {parameter}, que una capa no puede llevar. Indíquelo de nuevo o los resultados serán distintos.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>The computer ran out of memory. Close other programs, or merge blocks with reblock = [2, 2, 1] under [blocks] in the scenario.</source>
      <translation>El equipo se quedó sin memoria. Cierre otros programas o agrupe bloques con reblock = [2, 2, 1] en la sección [blocks] del escenario.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>There is no parameter {name}. Did you mean {near}?</source>
      <translation>No existe el parámetro {name}. ¿Quiso decir {near}?</translation>
    </message>
    <message>
      <location filename="../provider/dependencies.py" />
      <source>This needs {name} {version} or later, which must come from the same place as QGIS: the package python3-{name}, from OSGeo4W Setup on Windows or the package manager on Linux. Do not install it with pip, whose build can crash QGIS.</source>
      <translation>Se necesita {name} {version} o posterior, que debe tener el mismo origen que QGIS: el paquete python3-{name}, de OSGeo4W Setup en Windows o del gestor de paquetes en Linux. No lo instale con pip, cuya compilación puede hacer que QGIS se cierre.</translation>
    </message>
    <message>
      <location filename="../provider/dependencies.py" />
      <source>Pit Scheduler needs Python libraries that are missing or too old: {names}. In QGIS, choose Plugins &gt; Pit Scheduler &gt; Install libraries. Or run this in a terminal (the OSGeo4W Shell on Windows):
{command}</source>
      <translation>Pit Scheduler necesita bibliotecas de Python que faltan o son demasiado antiguas: {names}. En QGIS, elija Complementos &gt; Pit Scheduler &gt; Instalar bibliotecas. O ejecute esto en una terminal (OSGeo4W Shell en Windows):
{command}</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Benches</source>
      <translation>Bancos</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>With earlier periods</source>
      <translation>Con los períodos anteriores</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>3D view</source>
      <translation>Vista 3D</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Check</source>
      <translation>Verificar</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>The pit at the end of the chosen period or phase</source>
      <translation>El pit al final del período o la fase que elija</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Value the plan as it stands, and show the rules that it breaks</source>
      <translation>Valorizar el plan tal como está y mostrar las restricciones que incumple</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Colours</source>
      <translation>Colores</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Bench</source>
      <translation>Banco</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>All benches</source>
      <translation>Todos los bancos</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>All phases</source>
      <translation>Todas las fases</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>All periods</source>
      <translation>Todos los períodos</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>To the end of period {period}</source>
      <translation>Hasta el final del período {period}</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Bench above</source>
      <translation>Banco superior</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Bench below</source>
      <translation>Banco inferior</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Previous phase</source>
      <translation>Fase anterior</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Next phase</source>
      <translation>Fase siguiente</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Previous period</source>
      <translation>Período anterior</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Next period</source>
      <translation>Período siguiente</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Phase {phase}</source>
      <translation>Fase {phase}</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Period {period}</source>
      <translation>Período {period}</translation>
    </message>
    <message>
      <location filename="../provider/dock/followed.py" />
      <source>Adding up the tonnes…</source>
      <translation>Sumando el tonelaje…</translation>
    </message>
    <message>
      <location filename="../provider/dock/pit_view.py" />
      <source>Pit in 3D</source>
      <translation>Pit en 3D</translation>
    </message>
    <message>
      <location filename="../provider/dock/reading.py" />
      <source>Blocks that the topography cuts count whole here.</source>
      <translation>Los bloques que corta la topografía cuentan enteros aquí.</translation>
    </message>
    <message>
      <location filename="../provider/dock/reading.py" />
      <source>No tonnes can be shown. {reason}</source>
      <translation>No se puede mostrar el tonelaje. {reason}</translation>
    </message>
    <message>
      <location filename="../provider/dock/scene.py" />
      <source>This QGIS has no 3D view. The schedule's report shows the pit in 3D.</source>
      <translation>Este QGIS no tiene vista 3D. El informe del plan muestra el pit en 3D.</translation>
    </message>
    <message>
      <location filename="../provider/dock/scene.py" />
      <source>QGIS has no 3D view of a project in degrees. Give the project the plan's CRS, under Project &gt; Properties.</source>
      <translation>QGIS no tiene vista 3D para un proyecto en grados. Asigne al proyecto el SRC del plan, en Proyecto &gt; Propiedades.</translation>
    </message>
    <message>
      <location filename="../provider/dock/totals.py" />
      <source>Tonnes</source>
      <translation>Tonelaje</translation>
    </message>
    <message>
      <location filename="../provider/dock/totals.py" />
      <source>Blocks</source>
      <translation>Bloques</translation>
    </message>
    <message>
      <location filename="../provider/dock/widget.py" />
      <source>Import a block model or run Schedule, to step through its benches.</source>
      <translation>Importe un modelo de bloques o ejecute Planificar para recorrer sus bancos.</translation>
    </message>
    <message>
      <location filename="../provider/dock/widget.py" />
      <source>This kind of symbology cannot be shown by bench. Choose other colours.</source>
      <translation>Este tipo de simbología no se puede mostrar por banco. Elija otros colores.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>{grade} {metal} pays for processing</source>
      <translation>{grade} de {metal} paga el procesamiento</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>no grade of {metal} pays for processing</source>
      <translation>ninguna ley de {metal} paga el procesamiento</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Each metal is taken alone.</source>
      <translation>Cada metal se considera por separado.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>A range follows the prices of the periods.</source>
      <translation>El rango sigue los precios de los períodos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Fields count with their means.</source>
      <translation>De los campos se usa la media.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Haulage is left out.</source>
      <translation>No incluye el transporte.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Break-even grade</source>
      <translation>Ley de corte de equilibrio</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>It needs a price, a processing cost and a recovery.</source>
      <translation>Requiere un precio, un costo de procesamiento y una recuperación.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>{grade} for mining too</source>
      <translation>{grade} paga también la extracción</translation>
    </message>
    <message>
      <location filename="../provider/editor/entries.py" />
      <source>Choose</source>
      <translation>Elegir</translation>
    </message>
    <message>
      <location filename="../provider/editor/entries.py" />
      <source>a number or a field</source>
      <translation>número o campo</translation>
    </message>
    <message>
      <location filename="../provider/editor/entries.py" />
      <source>all negative</source>
      <translation>todos los negativos</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>From {low} to {high}, with a mean of {mean}.</source>
      <translation>De {low} a {high}, con media de {mean}.</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>Rename</source>
      <translation>Renombrar</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>Use {value}</source>
      <translation>Usar {value}</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>the geometry</source>
      <translation>la geometría</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>unit</source>
      <translation>unidad</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>Fill in all {count}, or none.</source>
      <translation>Complete los {count} valores, o ninguno.</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>Add a field</source>
      <translation>Añadir campo</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>field</source>
      <translation>campo</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>lowest</source>
      <translation>mínimo</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>highest</source>
      <translation>máximo</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>"{field}" is there twice. Remove one.</source>
      <translation>"{field}" aparece dos veces. Quite uno.</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>Each line needs a field and a value.</source>
      <translation>Cada línea necesita un campo y un valor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/launcher.py" />
      <source>Edit scenario…</source>
      <translation>Editar escenario…</translation>
    </message>
    <message>
      <location filename="../provider/editor/launcher.py" />
      <source>Scenario editor</source>
      <translation>Editor de escenarios</translation>
    </message>
    <message>
      <location filename="../provider/editor/pages.py" />
      <source>Study</source>
      <translation>Estudio</translation>
    </message>
    <message>
      <location filename="../provider/editor/pages.py" />
      <source>Run</source>
      <translation>Ejecución</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>NPV {npv}</source>
      <translation>VAN {npv}</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Plan name</source>
      <translation>Nombre del plan</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Scheduling {name}…</source>
      <translation>Planificando {name}…</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Run schedule</source>
      <translation>Planificar</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>The run was cancelled. Nothing was written.</source>
      <translation>Se canceló la ejecución. No se escribió nada.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>({change} on {name})</source>
      <translation>({change} respecto de {name})</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>gap {gap}%</source>
      <translation>brecha {gap}%</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>The scenario is complete.</source>
      <translation>El escenario está completo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>(and {count} more)</source>
      <translation>(y {count} más)</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>{path} cannot be made ({reason}). Choose another folder for the plans.</source>
      <translation>No se puede crear {path} ({reason}). Elija otra carpeta para los planes.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Warnings: {count}</source>
      <translation>Advertencias: {count}</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Log</source>
      <translation>Registro</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>These settings are not part of the scenario.</source>
      <translation>Estas opciones no forman parte del escenario.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>none</source>
      <translation>no hay</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>none: the plans are temporary</source>
      <translation>ninguna: los planes son temporales</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>Folder for the plans</source>
      <translation>Carpeta de los planes</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Every combination of these values is a case. A value is a number, a field, a pattern of fields such as cu_*, or a list by period with semicolons.</source>
      <translation>Cada combinación de estos valores es un caso. Un valor es un número, un campo, un patrón de campos como cu_* o una lista por período separada por punto y coma.</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Run the study…</source>
      <translation>Ejecutar el estudio…</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Together with</source>
      <translation>Junto con</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Vary a setting</source>
      <translation>Variar un parámetro</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Cases: {count:,}</source>
      <translation>Casos: {count:,}</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Type, or paste cells from a spreadsheet.</source>
      <translation>Escriba, o pegue celdas de una hoja de cálculo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>The copied cells do not fit this table. Copy only its values.</source>
      <translation>Las celdas copiadas no caben en esta tabla. Copie solo los valores.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>By period</source>
      <translation>Por período</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Each column needs both of its numbers.</source>
      <translation>Cada columna necesita sus dos números.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>By bearing</source>
      <translation>Por azimut</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>By grade</source>
      <translation>Por ley</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Clear</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>The first period needs a value, such as 0.</source>
      <translation>El primer período necesita un valor, como 0.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Bearing (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Angle (°)</source>
      <translation>Ángulo (°)</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Grade of {metal}</source>
      <translation>Ley de {metal}</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Use in the dialog</source>
      <translation>Usar en el diálogo</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Starts from what can be detected in the block model.</source>
      <translation>Parte de lo que se puede detectar en el modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Opens the scenario that the block model carries.</source>
      <translation>Abre el escenario que guarda el modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>scenario</source>
      <translation>escenario</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Save as…</source>
      <translation>Guardar como…</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Save the changes to {name}?</source>
      <translation>¿Guardar los cambios de {name}?</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Scenario files</source>
      <translation>Archivos de escenario</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Correct this before saving.</source>
      <translation>Corrija esto antes de guardar.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Another program has changed {path}. Replace it?</source>
      <translation>Otro programa modificó {path}. ¿Reemplazarlo?</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Saved {path}.</source>
      <translation>Se guardó {path}.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>New</source>
      <translation>Nuevo</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>From the layer</source>
      <translation>Desde la capa</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Correct this before running.</source>
      <translation>Corrija esto antes de ejecutar.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Choose a block model to schedule.</source>
      <translation>Elija un modelo de bloques para planificar.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Reading {source}</source>
      <translation>Leyendo {source}</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler needs these Python libraries: {names}.

Install downloads them with pip, with whatever they need in turn, into this folder of your profile:
{folder}

It takes a few minutes and about 300 MB of disk, and you can go on working. QGIS's own libraries are left as they are. To undo it, delete that folder.</source>
      <translation>Pit Scheduler necesita estas bibliotecas de Python: {names}.

Instalar las descarga con pip, junto con lo que ellas necesiten, en esta carpeta de su perfil:
{folder}

Toma unos minutos y unos 300 MB de disco, y usted puede seguir trabajando. Las bibliotecas propias de QGIS no se modifican. Para deshacerlo, elimine esa carpeta.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Check the network and the proxy in QGIS's options, and try again. Or run this command in a terminal (the OSGeo4W Shell on Windows), then restart QGIS:</source>
      <translation>Revise la red y el proxy en las opciones de QGIS e inténtelo de nuevo. O ejecute este comando en una terminal (OSGeo4W Shell en Windows) y luego reinicie QGIS:</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Installing Pit Scheduler's libraries</source>
      <translation>Instalando las bibliotecas de Pit Scheduler</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler's libraries</source>
      <translation>Bibliotecas de Pit Scheduler</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Copy the command</source>
      <translation>Copiar el comando</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler has every library that it needs.</source>
      <translation>Pit Scheduler tiene todas las bibliotecas que necesita.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Installing. You can close this window and go on working.</source>
      <translation>Instalando. Puede cerrar esta ventana y seguir trabajando.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries are installed. Restart QGIS to use them.</source>
      <translation>Las bibliotecas están instaladas. Reinicie QGIS para usarlas.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries are installed. Pit Scheduler is ready.</source>
      <translation>Las bibliotecas están instaladas. Pit Scheduler está listo.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries could not be installed.</source>
      <translation>No se pudieron instalar las bibliotecas.</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Compiling the solver for this computer…</source>
      <translation>Compilando el optimizador para este equipo…</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The libraries could not be installed. The last message was: {why}</source>
      <translation>No se pudieron instalar las bibliotecas. El último mensaje fue: {why}</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Nothing was installed, because pip would also bring {names}, which can break QGIS. Get {names} from the same place as QGIS itself, and try again.</source>
      <translation>No se instaló nada, porque pip también traería {names}, lo que puede dañar QGIS. Obtenga {names} del mismo origen que QGIS e inténtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The library numba has no version for Intel Macs that works with this QGIS's numpy, {version}. Use a QGIS whose numpy is older than 2.4; on a Mac with Apple silicon, use the QGIS that is built for it.</source>
      <translation>La biblioteca numba no tiene una versión para Mac con Intel que funcione con el numpy de este QGIS, {version}. Use un QGIS cuyo numpy sea anterior a 2.4; en un Mac con Apple Silicon, use el QGIS compilado para él.</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Checking that the libraries load…</source>
      <translation>Comprobando que las bibliotecas se cargan…</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The libraries could not be written to {folder}: {why}</source>
      <translation>No se pudieron escribir las bibliotecas en {folder}: {why}</translation>
    </message>
    <message>
      <location filename="../provider/installer/python.py" />
      <source>The Python {version} program that belongs to QGIS was not found in {folder}.</source>
      <translation>No se encontró en {folder} el programa Python {version} que corresponde a QGIS.</translation>
    </message>
    <message>
      <location filename="../provider/installer/python.py" />
      <source>The Python of QGIS has no pip. Install the package python3-pip, with the system's package manager or with OSGeo4W Setup on Windows, and try again.</source>
      <translation>El Python de QGIS no tiene pip. Instale el paquete python3-pip, con el gestor de paquetes del sistema o con OSGeo4W Setup en Windows, e inténtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_shapes.py" />
      <source>{where} is a {kind}. A block must be one point or a polygon.</source>
      <translation>{where}: la geometría es de tipo {kind}. Un bloque debe ser un solo punto o un polígono.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_source.py" />
      <source>{parameter} is empty. Choose a layer.</source>
      <translation>{parameter} está vacío. Elija una capa.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_source.py" />
      <source>{parameter}: {value} cannot be opened as a layer. Check its name. A block model in a form that QGIS does not read goes through Import block model.</source>
      <translation>{parameter}: {value} no se puede abrir como capa. Revise su nombre. Un modelo de bloques en un formato que QGIS no lee debe pasar por Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_thread.py" />
      <source>The input layer was closed during the run, so it cannot be updated.</source>
      <translation>La capa de entrada se cerró durante la ejecución, por lo que no se puede actualizar.</translation>
    </message>
    <message>
      <location filename="../provider/layers/mine_grid.py" />
      <source>Mine grid</source>
      <translation>Coordenadas locales de mina</translation>
    </message>
    <message>
      <location filename="../provider/layers/stored.py" />
      <source>{source} was written by a later version of Pit Scheduler. Update the plugin.</source>
      <translation>{source} se escribió con una versión posterior de Pit Scheduler. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../provider/layers/stored.py" />
      <source>The grid and scenario that {source} carries are damaged. Export the layer without its metadata, and give the scenario file again.</source>
      <translation>La grilla y el escenario que lleva {source} están dañados. Exporte la capa sin sus metadatos e indique de nuevo el archivo de escenario.</translation>
    </message>
    <message>
      <location filename="../provider/layers/worker_threads.py" />
      <source>QGIS has lost the definition of the coordinate system {name}, so the outputs would have none. Save the project, start QGIS again, and repeat this run.</source>
      <translation>QGIS perdió la definición del sistema de coordenadas {name}, por lo que las salidas no tendrían ninguno. Guarde el proyecto, reinicie QGIS y repita esta ejecución.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Distance along the section and elevation, in {unit}, at the same scale</source>
      <translation>Distancia a lo largo de la sección y cota, en {unit}, a la misma escala</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Sheet {number} of {sheets}</source>
      <translation>Hoja {number} de {sheets}</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Where it is cut</source>
      <translation>Ubicación del corte</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Not mined</source>
      <translation>No extraído</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Figures for the whole pit</source>
      <translation>Cifras de todo el pit</translation>
    </message>
    <message>
      <location filename="../provider/layouts/drawings.py" />
      <source>From {toe} to {crest} {unit}</source>
      <translation>De {toe} a {crest} {unit}</translation>
    </message>
    <message>
      <location filename="../provider/layouts/drawings.py" />
      <source>Section {letter}–{letter}′</source>
      <translation>Sección {letter}–{letter}′</translation>
    </message>
    <message>
      <location filename="../provider/layouts/editable.py" />
      <source>Bench maps of {source}</source>
      <translation>Planos de bancos de {source}</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Figures</source>
      <translation>Cifras</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Marks</source>
      <translation>Marcas</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Sections</source>
      <translation>Secciones</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Outlines</source>
      <translation>Contornos</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Waste</source>
      <translation>Estéril</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Edge of the pit</source>
      <translation>Borde del pit</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Final pit, from above</source>
      <translation>Pit final, visto desde arriba</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Section line</source>
      <translation>Línea de sección</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Phase and its number</source>
      <translation>Fase y su número</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Ore</source>
      <translation>Mineral</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock mined</source>
      <translation>Roca extraída</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock that some case mines</source>
      <translation>Roca que se extrae en algún caso</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock in the phases</source>
      <translation>Roca en las fases</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock mined, and the grade of its ore</source>
      <translation>Roca extraída y ley de su mineral</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Ore blocks</source>
      <translation>Bloques de mineral</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Waste blocks</source>
      <translation>Bloques de estéril</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>All blocks</source>
      <translation>Todos los bloques</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Ore (t)</source>
      <translation>Mineral (t)</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Waste (t)</source>
      <translation>Estéril (t)</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Total (t)</source>
      <translation>Total (t)</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>No grade</source>
      <translation>Sin ley</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Mined in</source>
      <translation>Extraído en</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>{source} is not a study's layer: it lacks mined_share or its periods. Choose the theme Period, Destination or Grade.</source>
      <translation>{source} no es la capa de un estudio: le faltan mined_share o sus períodos. Elija el tema Período, Destino o Ley.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>{source} has no destinations to show. Choose another theme.</source>
      <translation>{source} no tiene destinos que mostrar. Elija otro tema.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Nothing says which field of {source} holds a grade. Give GRADE_FIELD, or a scenario with a metal.</source>
      <translation>Nada indica qué campo de {source} contiene una ley. Indique GRADE_FIELD o un escenario con un metal.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Middle period</source>
      <translation>Período mediano</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Early period</source>
      <translation>Período temprano</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Late period</source>
      <translation>Período tardío</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>No phase</source>
      <translation>Sin fase</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Import, schedule and map</source>
      <translation>Importar, planificar y dibujar planos</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Imports a block model file, schedules it, and prints its bench maps.</source>
      <translation>Importa un archivo de modelo de bloques, lo planifica e imprime sus planos de bancos.</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Ultimate pit, schedule and surfaces</source>
      <translation>Pit final, plan y superficies</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Finds the ultimate pit, schedules the blocks, and makes each period's surface.</source>
      <translation>Encuentra el pit final, planifica los bloques y genera la superficie de cada período.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Points at the centroids, polygons of the footprints, or a table with coordinates.</source>
      <translation>Puntos en los centroides, polígonos de las huellas de los bloques o una tabla con coordenadas.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Prices, costs, slopes and capacities. Left empty, the layer's own scenario is used.</source>
      <translation>Precios, costos, taludes y capacidades. Si se deja vacío, se usa el escenario de la propia capa.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>An elevation raster, in the model's unit of length. Rock above it is gone. Import surface makes one from triangles, contours or points.</source>
      <translation>Un ráster de elevación, en la unidad de longitud del modelo. La roca que queda sobre él ya no existe. Importar superficie genera uno desde triángulos, curvas de nivel o puntos.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>No block that overlaps one of these polygons or closed lines is mined.</source>
      <translation>No se extrae ningún bloque que se superponga a uno de estos polígonos o líneas cerradas.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Penalised, as published</source>
      <translation>Penalizado, según lo publicado</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Best NPV</source>
      <translation>Mejor VAN</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Exact (small models only)</source>
      <translation>Exacto (solo modelos pequeños)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Quick</source>
      <translation>Rápido</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Thorough</source>
      <translation>Exhaustivo</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Counted in work, not in seconds: the same effort and seed give the same schedule.</source>
      <translation>Se mide en trabajo, no en segundos: el mismo esfuerzo y la misma semilla dan el mismo plan.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>When the time is up, the best valid schedule so far is returned, with a warning.</source>
      <translation>Al agotarse el tiempo, se entrega el mejor plan válido encontrado, con una advertencia.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>needed unless the layer carries one</source>
      <translation>obligatorio si la capa no guarda uno</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>CRS of a block model that has none</source>
      <translation>SRC de un modelo de bloques que no lo tiene</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Topography</source>
      <translation>Topografía</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Keep-out areas</source>
      <translation>Áreas de exclusión</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Effort</source>
      <translation>Esfuerzo</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Prove an upper bound</source>
      <translation>Demostrar una cota superior</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>"{value}" can be read in two ways. Write {large} or {small}, whichever you mean.</source>
      <translation>"{value}" se puede leer de dos maneras. Escriba {large} o {small}, según corresponda.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Time limit (seconds)</source>
      <translation>Límite de tiempo (segundos)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>{parameter}: "{value}" is not a number. Write it with a decimal point, and without thousands separators or units.</source>
      <translation>{parameter}: "{value}" no es un número. Escríbalo con punto decimal, sin separadores de miles ni unidades.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>{parameter}: "{value}" is neither true nor false.</source>
      <translation>{parameter}: "{value}" no es ni true ni false.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>TIME_LIMIT must be above zero. Leave it empty for no limit.</source>
      <translation>TIME_LIMIT debe ser mayor que cero. Déjelo vacío para no poner límite.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>needed</source>
      <translation>obligatorio</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Excel workbooks</source>
      <translation>Libros de Excel</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Periods</source>
      <translation>Períodos</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Phases, benches and periods</source>
      <translation>Fases, bancos y períodos</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Reserves</source>
      <translation>Reservas</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Workbook</source>
      <translation>Libro de Excel</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>NPV after tax</source>
      <translation>VAN después de impuestos</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>IRR before tax (% a year)</source>
      <translation>TIR antes de impuestos (% anual)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Payback (years)</source>
      <translation>Payback (años)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Life (periods)</source>
      <translation>Vida (períodos)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>"{value}" can be read in two ways. Write it with a decimal point and no thousands separator, and put semicolons between the entries of a list.</source>
      <translation>"{value}" puede leerse de dos maneras. Escríbalo con punto decimal y sin separador de miles, y separe los elementos de una lista con punto y coma.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>"{value}" must be one number, with no unit, or the name of a field.</source>
      <translation>"{value}" debe ser un solo número, sin unidad, o el nombre de un campo.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>{parameter} has {count} cells, which do not make rows of {width}. Empty cells count too, and a list inside a cell takes semicolons.</source>
      <translation>{parameter} tiene {count} celdas, que no forman filas de {width}. Las celdas vacías también cuentan, y una lista dentro de una celda se separa con punto y coma.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>A row has no name. Give it one, or remove the row.</source>
      <translation>Hay una fila sin nombre. Póngale uno o elimínela.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>"{name}" is given twice. Remove one.</source>
      <translation>"{name}" aparece dos veces. Elimine una.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>Write "{value}" in this way: {example}</source>
      <translation>Escriba "{value}" de esta forma: {example}</translation>
    </message>
    <message>
      <location filename="../provider/parameters/number_lists.py" />
      <source>{parameter}: "{entry}" is neither a number, such as 0.8, nor a rising range first:last:step, such as 0.3:1.5:0.1.</source>
      <translation>{parameter}: "{entry}" no es un número, como 0.8, ni un rango creciente primero:último:paso, como 0.3:1.5:0.1.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Slope angle (degrees)</source>
      <translation>Ángulo de talud (grados)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Density (t/m³), instead of a tonnes field</source>
      <translation>Densidad (t/m³), en lugar de un campo de tonelaje</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Metal price</source>
      <translation>Precio del metal</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Refining cost (per unit of metal)</source>
      <translation>Costo de refinación (por unidad de metal)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Mining cost (per tonne)</source>
      <translation>Costo de mina (por tonelada)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Processing cost (per tonne fed)</source>
      <translation>Costo de procesamiento (por tonelada alimentada)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Mining capacity (tonnes a period)</source>
      <translation>Capacidad de mina (toneladas por período)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Processing capacity (tonnes a period)</source>
      <translation>Capacidad de procesamiento (toneladas por período)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Refining capacity (units of metal a period)</source>
      <translation>Capacidad de refinación (unidades de metal por período)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>{parameter}: there is no "{name}". Use one of: {options}.</source>
      <translation>{parameter}: no existe "{name}". Use una de estas opciones: {options}.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>Fill in these parameters: {names}.</source>
      <translation>Complete estos parámetros: {names}.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>Write the recoveries "{value}" in this way: cu=88; au=65</source>
      <translation>Escriba las recuperaciones "{value}" de esta forma: cu=88; au=65</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>WALLS: one wall has two angles. Give each a bearing, or remove one.</source>
      <translation>WALLS: una pared tiene dos ángulos. Indique un azimut para cada uno o elimine uno.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Semicolon</source>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Tab</source>
      <translation>Tabulador</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Spaces</source>
      <translation>Espacios</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Vertical bar</source>
      <translation>Barra vertical</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Encoding, such as cp1251</source>
      <translation>Codificación, como cp1251</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Point: 1,250 is over a thousand</source>
      <translation>Punto: 1,250 es más de mil</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Comma: 1,250 is one and a quarter</source>
      <translation>Coma: 1,250 es uno y un cuarto</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Line of the header (0 for none)</source>
      <translation>Línea del encabezado (0 si no hay)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>First line of data</source>
      <translation>Primera línea de datos</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Column names, such as x,y,z,au</source>
      <translation>Nombres de las columnas, como x,y,z,au</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Sheet of a workbook</source>
      <translation>Hoja del libro</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>NPV: {npv:,.0f}.</source>
      <translation>VAN: {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Open the report</source>
      <translation>Abrir el informe</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Violations: {count:,}.</source>
      <translation>Incumplimientos: {count:,}.</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Every rule is kept.</source>
      <translation>Se cumplen todas las restricciones.</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Change: {change:+,.0f}.</source>
      <translation>Cambio: {change:+,.0f}.</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Plans</source>
      <translation>Planes</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Each schedule in the project is listed here.</source>
      <translation>Aquí aparecen todos los planes del proyecto.</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>The figures are as scheduled, before any edits.</source>
      <translation>Las cifras son las planificadas, antes de cualquier edición.</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Hold Ctrl to select two plans.</source>
      <translation>Use Ctrl para seleccionar dos planes.</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Missing libraries: {names}.</source>
      <translation>Faltan bibliotecas: {names}.</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Scenario editor…</source>
      <translation>Editor de escenarios…</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Step through benches</source>
      <translation>Recorrer los bancos</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>List of plans</source>
      <translation>Lista de planes</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Install libraries…</source>
      <translation>Instalar bibliotecas…</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Tutorial</source>
      <translation>Tutorial</translation>
    </message>
    <message>
      <location filename="../provider/reading/ground.py" />
      <source>Only one of {parameter} and the block model has a CRS, so they are taken to share their coordinates. If they do not, give the other its CRS.</source>
      <translation>Entre {parameter} y el modelo de bloques, solo uno tiene SRC, por lo que se supone que comparten coordenadas. Si no es así, asigne al otro su SRC.</translation>
    </message>
    <message>
      <location filename="../provider/reading/ground.py" />
      <source>KEEP_OUT: {value} cannot be opened as a layer. Give polygons or closed lines as a GeoPackage, a shapefile or a DXF file in text form.</source>
      <translation>KEEP_OUT: {value} no se puede abrir como capa. Indique polígonos o líneas cerradas en un GeoPackage, un shapefile o un archivo DXF en formato de texto.</translation>
    </message>
    <message>
      <location filename="../provider/reading/ground.py" />
      <source>{source} has {count} bands, and the first is taken as the ground. To use another, take it out with Rearrange bands.</source>
      <translation>{source} tiene {count} bandas, y se toma la primera como terreno. Para usar otra, extráigala con Reorganizar bandas.</translation>
    </message>
    <message>
      <location filename="../provider/reading/keep_out.py" />
      <source>{source} holds no polygon and no closed line.</source>
      <translation>{source} no contiene polígonos ni líneas cerradas.</translation>
    </message>
    <message>
      <location filename="../provider/reading/keep_out.py" />
      <source>{source} cannot be brought into the block model's CRS. Check the CRS of both.</source>
      <translation>{source} no se puede transformar al SRC del modelo de bloques. Revise el SRC de ambos.</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>row {row}</source>
      <translation>fila {row}</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>{source} has a CRS of its own ({crs}), so the CRS parameter is ignored.</source>
      <translation>{source} tiene su propio SRC ({crs}), por lo que se ignora el parámetro CRS.</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>row {row} (line {line})</source>
      <translation>fila {row} (línea {line})</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>row {row} (feature id {id})</source>
      <translation>fila {row} (ID de objeto {id})</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>{source} has no blocks in its selection or filter. Clear them.</source>
      <translation>{source} no tiene bloques en su selección o filtro. Quítelos.</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>{source} is empty: it has no blocks. Choose another layer.</source>
      <translation>{source} no contiene ningún bloque. Elija otra capa.</translation>
    </message>
    <message>
      <location filename="../provider/reading/rasters.py" />
      <source>{parameter}: {value} cannot be opened as a raster of elevations. If it holds triangles, contours or surveyed points, make a raster of it with Import surface (importsurface).</source>
      <translation>{parameter}: {value} no se puede abrir como ráster de elevación. Si contiene triángulos, curvas de nivel o puntos topográficos, conviértalo en ráster con Importar superficie (importsurface).</translation>
    </message>
    <message>
      <location filename="../provider/reading/rasters.py" />
      <source>{source} is a picture in colours, not a raster of elevations. Give the elevation model that it was drawn from.</source>
      <translation>{source} es una imagen en colores, no un ráster de elevación. Indique el modelo de elevación con el que se dibujó.</translation>
    </message>
    <message>
      <location filename="../provider/reading/rasters.py" />
      <source>{source} cannot be read. It may be damaged.</source>
      <translation>No se puede leer {source}. Puede estar dañado.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{source} is a raster already. Give it straight as TOPOGRAPHY or SURFACES.</source>
      <translation>{source} ya es un ráster. Úselo directamente como TOPOGRAPHY o SURFACES.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>INPUT: there is no file or layer "{value}". Check its name.</source>
      <translation>INPUT: no existe el archivo o la capa "{value}". Revise el nombre.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{source} has no geometry. Make points of it, or save it as CSV.</source>
      <translation>{source} no tiene geometría. Conviértala en puntos o guárdela como CSV.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>Elevations are from field "{field}".</source>
      <translation>Las cotas provienen del campo "{field}".</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{count:,} features have no elevation. They are left out.</source>
      <translation>{count:,} objetos no tienen cota. Se omiten.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{source} cannot be brought into that CRS. Check both.</source>
      <translation>{source} no se puede transformar a ese SRC. Revise ambos.</translation>
    </message>
    <message>
      <location filename="../provider/reading/text_input.py" />
      <source>QGIS cannot open it as a table</source>
      <translation>QGIS no puede abrirlo como tabla</translation>
    </message>
    <message>
      <location filename="../provider/reading/text_input.py" />
      <source>it has titles, units, empty rows or empty columns beside its blocks</source>
      <translation>tiene títulos, unidades, filas vacías o columnas vacías además de los bloques</translation>
    </message>
    <message>
      <location filename="../provider/reading/typed_text.py" />
      <source>{source}: QGIS left out rows whose coordinates it cannot read ({count} in all, the first on line {line}). Correct them, or read the file with Import block model.</source>
      <translation>{source}: QGIS omitió filas cuyas coordenadas no puede leer ({count} en total, la primera en la línea {line}). Corríjalas o lea el archivo con Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../provider/reading/typed_text.py" />
      <source>{source}: QGIS has lost accented letters, as in "{value}". Choose the file's encoding, such as windows-1252, in the layer's properties under Source, or read the file with Import block model.</source>
      <translation>{source}: QGIS perdió letras acentuadas, como en "{value}". Elija la codificación del archivo, como windows-1252, en Fuente, en las propiedades de la capa, o lea el archivo con Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../provider/reading/typed_text.py" />
      <source>{source}, {where}: QGIS has misread "{value}" in field "{field}" as "{taken}". Read the file with Import block model instead.</source>
      <translation>{source}, {where}: QGIS leyó por error "{value}", en el campo "{field}", como "{taken}". Lea el archivo con Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Edited: {rule}</source>
      <translation>Editado: {rule}</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>3 or more periods earlier</source>
      <translation>3 o más períodos antes</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>2 periods earlier</source>
      <translation>2 períodos antes</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>1 period earlier</source>
      <translation>1 período antes</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Same period</source>
      <translation>Mismo período</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>1 period later</source>
      <translation>1 período después</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>2 periods later</source>
      <translation>2 períodos después</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>3 or more periods later</source>
      <translation>3 o más períodos después</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>By periods moved</source>
      <translation>Por cambio de período</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Periods of the first plan</source>
      <translation>Períodos del primer plan</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Periods of the second plan</source>
      <translation>Períodos del segundo plan</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>By rule</source>
      <translation>Por restricción</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>In neither pit</source>
      <translation>Fuera de ambos pits</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Shares the period: {rule}</source>
      <translation>Comparte el período: {rule}</translation>
    </message>
    <message>
      <location filename="../provider/styles/deposit.py" />
      <source>By {field}</source>
      <translation>Por {field}</translation>
    </message>
    <message>
      <location filename="../provider/styles/deposit.py" />
      <source>None, or not estimated</source>
      <translation>Sin ley o sin estimar</translation>
    </message>
    <message>
      <location filename="../provider/styles/deposit.py" />
      <source>{grade} above {low:g}</source>
      <translation>{grade} mayor que {low:g}</translation>
    </message>
    <message>
      <location filename="../provider/styles/deposit.py" />
      <source>{grade} {low:g} to {high:g}</source>
      <translation>{grade} de {low:g} a {high:g}</translation>
    </message>
    <message>
      <location filename="../provider/styles/painter.py" />
      <source>By phase</source>
      <translation>Por fase</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>In the pit</source>
      <translation>Dentro del pit</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By early period</source>
      <translation>Por período temprano</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By middle period</source>
      <translation>Por período mediano</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By late period</source>
      <translation>Por período tardío</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>{low}–{high}% of cases</source>
      <translation>{low}–{high}% de los casos</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By destination</source>
      <translation>Por destino</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Outside the pit</source>
      <translation>Fuera del pit</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Shell {number}</source>
      <translation>Pit {number}</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Outside the shells</source>
      <translation>Fuera de los pits anidados</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By shell</source>
      <translation>Por pit anidado</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By share of cases</source>
      <translation>Por proporción de casos</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Every case</source>
      <translation>Todos los casos</translation>
    </message>
    <message>
      <location filename="../provider/styles/saving.py" />
      <source>The style {name} could not be saved: {reason}</source>
      <translation>No se pudo guardar el estilo {name}: {reason}</translation>
    </message>
    <message>
      <location filename="../provider/styles/saving.py" />
      <source>it is read-only</source>
      <translation>es de solo lectura</translation>
    </message>
    <message>
      <location filename="../provider/styles/symbols.py" />
      <source>Bench {toe}</source>
      <translation>Banco {toe}</translation>
    </message>
    <message>
      <location filename="../provider/styles/symbols.py" />
      <source>{name} (stockpile)</source>
      <translation>{name} (acopio)</translation>
    </message>
    <message>
      <location filename="../provider/updating/csv_update.py" />
      <source>its first line does not name its fields</source>
      <translation>su primera línea no da los nombres de sus campos</translation>
    </message>
    <message>
      <location filename="../provider/updating/csv_update.py" />
      <source>its rows were changed during the run</source>
      <translation>sus filas se modificaron durante la ejecución</translation>
    </message>
    <message>
      <location filename="../provider/updating/csv_update.py" />
      <source>its encoding, {encoding}, cannot hold the destinations' names</source>
      <translation>su codificación, {encoding}, no admite los nombres de los destinos</translation>
    </message>
    <message>
      <location filename="../provider/updating/file_update.py" />
      <source>another program has it open</source>
      <translation>otro programa lo tiene abierto</translation>
    </message>
    <message>
      <location filename="../provider/updating/file_update.py" />
      <source>its format cannot be changed in one safe step</source>
      <translation>su formato no se puede modificar en un solo paso seguro</translation>
    </message>
    <message>
      <location filename="../provider/updating/file_update.py" />
      <source>QGIS cannot open the layer</source>
      <translation>QGIS no puede abrir la capa</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>{source} is being edited, so the schedule is among its unsaved edits. Save them to keep it, and give the scenario file to the next algorithm.</source>
      <translation>{source} está en edición, por lo que el plan queda entre sus cambios sin guardar. Guárdelos para conservarlo e indique el archivo de escenario al siguiente algoritmo.</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>Only the selected or filtered blocks of {source} were updated. The others keep whatever they held.</source>
      <translation>Solo se actualizaron los bloques seleccionados o filtrados de {source}. Los demás conservan lo que tenían.</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>its fields were changed during the run</source>
      <translation>sus campos se modificaron durante la ejecución</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>a CSV file must be saved, with editing turned off</source>
      <translation>un archivo CSV debe estar guardado y con la edición desactivada</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>UPDATE_INPUT: {source} cannot be edited ({reason}), and is left as it was. Turn UPDATE_INPUT off and use OUTPUT, or save the layer as a GeoPackage.</source>
      <translation>UPDATE_INPUT: {source} no se puede editar ({reason}) y queda como estaba. Desactive UPDATE_INPUT y use OUTPUT, o guarde la capa como GeoPackage.</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>its field {name} is joined or virtual</source>
      <translation>su campo {name} proviene de una unión o es virtual</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>{source} has the schedule, but its scenario could not be stored ({reason}). Give the scenario file to the next algorithm.</source>
      <translation>{source} tiene el plan, pero no se pudo guardar su escenario ({reason}). Indique el archivo de escenario en el siguiente algoritmo.</translation>
    </message>
    <message>
      <location filename="../provider/updating/layer_editors.py" />
      <source>the layer refused the edit</source>
      <translation>la capa rechazó la edición</translation>
    </message>
    <message>
      <location filename="../provider/updating/source_check.py" />
      <source>UPDATE_INPUT: {source} was changed during the run, so the schedule may no longer fit its rows. Nothing was written. Run again, and leave it alone until the run ends.</source>
      <translation>UPDATE_INPUT: {source} cambió durante la ejecución, por lo que el plan podría no corresponder ya a sus filas. No se escribió nada. Ejecute de nuevo y no haga cambios hasta que termine.</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>{parameter}: {path} cannot be written ({reason}). Choose another place. If it is open, remove its layer from the project, or close the program that has it.</source>
      <translation>{parameter}: no se puede escribir {path} ({reason}). Elija otra ubicación. Si está abierto, quite su capa del proyecto o cierre el programa que lo usa.</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>QGIS writes no layer with this ending; use .gpkg or .csv</source>
      <translation>QGIS no escribe capas con esta extensión; use .gpkg o .csv</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>its folder does not exist</source>
      <translation>su carpeta no existe</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>it is not a file</source>
      <translation>no es un archivo</translation>
    </message>
    <message>
      <location filename="../provider/writing/file_locks.py" />
      <source>its disk is full, or takes no new files</source>
      <translation>su disco está lleno o no admite archivos nuevos</translation>
    </message>
    <message>
      <location filename="../provider/writing/file_locks.py" />
      <source>Waiting for another run to finish writing {path}.</source>
      <translation>Esperando a que otra ejecución termine de escribir {path}.</translation>
    </message>
    <message>
      <location filename="../provider/writing/output_loading.py" />
      <source>{table}, as checked</source>
      <translation>{table}, según la verificación</translation>
    </message>
    <message>
      <location filename="../provider/writing/output_loading.py" />
      <source>The styles could not be saved in {path}: {reason}</source>
      <translation>No se pudieron guardar los estilos en {path}: {reason}</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>The layer "{layer}" is in {path}, beside other layers.</source>
      <translation>La capa "{layer}" está en {path}, junto a otras capas.</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>{parameter}: the name of {path} must end in {ending}.</source>
      <translation>{parameter}: el nombre de {path} debe terminar en {ending}.</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>{first} and {second} are both {path}. Give each its own file.</source>
      <translation>{first} y {second} apuntan a {path}. Indique un archivo distinto para cada salida.</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>{output} would overwrite {input} ({path}). Choose another file.</source>
      <translation>{output} sobrescribiría {input} ({path}). Elija otro archivo.</translation>
    </message>
    <message>
      <location filename="../provider/writing/rasters.py" />
      <source>The surfaces are a GeoTIFF, so {name} must end in .tif.</source>
      <translation>Las superficies son un GeoTIFF, por lo que {name} debe terminar en .tif.</translation>
    </message>
    <message>
      <location filename="../provider/writing/vector_files.py" />
      <source>A shapefile's field names have ten letters at most: {names}. A GeoPackage keeps them whole, and carries the grid and the scenario too.</source>
      <translation>Los nombres de campo de un shapefile tienen como máximo diez letras: {names}. Un GeoPackage los conserva completos y además lleva la grilla y el escenario.</translation>
    </message>
    <message>
      <location filename="../provider/writing/vector_files.py" />
      <source>not every row was written; the disk may be full</source>
      <translation>no se escribieron todas las filas; el disco puede estar lleno</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>The scenario must come from read_scenario, or be a path or a dictionary, not {kind}.</source>
      <translation>El escenario debe provenir de read_scenario, o ser una ruta o un diccionario, no {kind}.</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>The scenario</source>
      <translation>El escenario</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>seed must be a whole number from 0, not {given!r}.</source>
      <translation>seed debe ser un número entero a partir de 0, no {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>time_limit must be a number of seconds above 0, not {given!r}.</source>
      <translation>time_limit debe ser un número de segundos mayor que 0, no {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>{name} must be 0, 1 or 2, not {given!r}.</source>
      <translation>{name} debe ser 0, 1 o 2, no {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>"{plan}" has an NPV of {npv:,.0f}.</source>
      <translation>"{plan}" tiene un VAN de {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>Field "{field}" differs between the two layers in {count:,} rows, so they are not schedules of the same estimate.</source>
      <translation>El campo "{field}" difiere entre las dos capas en {count:,} filas, por lo que no son planes de la misma estimación.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>The scenarios differ in: {keys}.</source>
      <translation>Los escenarios difieren en: {keys}.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>"{plan}" had an NPV of {npv:,.0f} when it was scheduled. It is compared as it stands now.</source>
      <translation>"{plan}" tenía un VAN de {npv:,.0f} cuando se planificó. Se compara tal como está ahora.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>"{plan}" breaks rules of its scenario (violations: {count:,}), so its NPV may be out of reach. Check schedule shows where.</source>
      <translation>"{plan}" incumple restricciones de su escenario (incumplimientos: {count:,}), por lo que su VAN puede ser inalcanzable. Verificar plan muestra dónde.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>{change}: {tonnes:,.0f} t.</source>
      <translation>{change}: {tonnes:,.0f} t.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>{source} does not carry the tonnes that are reclaimed from stockpile {pile}, so it cannot be valued. Compare the GeoPackage or the temporary layer that Schedule wrote, under its own scenario.</source>
      <translation>{source} no guarda el tonelaje remanejado desde el acopio {pile}, por lo que no se puede valorizar. Compare el GeoPackage o la capa temporal que escribió Planificar, con su propio escenario.</translation>
    </message>
    <message>
      <location filename="../solver/editing/draft.py" />
      <source>{value} cannot be a name. Use letters or digits.</source>
      <translation>{value} no puede ser un nombre. Use letras o dígitos.</translation>
    </message>
    <message>
      <location filename="../solver/editing/draft.py" />
      <source>This name is used twice. Rename or remove one.</source>
      <translation>Este nombre se usa dos veces. Cambie o elimine uno.</translation>
    </message>
    <message>
      <location filename="../solver/editing/draft.py" />
      <source>{path} cannot be written ({reason}). Save it in another place.</source>
      <translation>No se puede escribir {path} ({reason}). Guárdelo en otra ubicación.</translation>
    </message>
    <message>
      <location filename="../solver/editing/first_scenario.py" />
      <source>mill</source>
      <translation>planta</translation>
    </message>
    <message>
      <location filename="../solver/editing/first_scenario.py" />
      <source>metal</source>
      <translation>metal</translation>
    </message>
    <message>
      <location filename="../solver/editing/plan_names.py" />
      <source>no {setting}</source>
      <translation>sin {setting}</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>This is needed, or else: {others}.</source>
      <translation>Se necesita esto, o bien: {others}.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>Plant {plant} recovers no metal, so it earns nothing. Give it a recovery.</source>
      <translation>La planta {plant} no recupera ningún metal, por lo que no genera ingresos. Asígnele una recuperación.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>With {benches} benches, the walls are over a degree steeper than need be.</source>
      <translation>Con {benches} bancos, las paredes quedan más de un grado más empinadas de lo necesario.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>No block has "{value}" in field "{field}".</source>
      <translation>Ningún bloque tiene "{value}" en el campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>This is needed.</source>
      <translation>Es obligatorio.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>The block model has no field "{field}". The nearest is "{nearest}".</source>
      <translation>El modelo de bloques no tiene el campo "{field}". El más parecido es "{nearest}".</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>Field "{field}" does not hold only numbers.</source>
      <translation>El campo "{field}" no contiene solo números.</translation>
    </message>
    <message>
      <location filename="../solver/editing/study_rows.py" />
      <source>Each case needs a value in every row.</source>
      <translation>Cada caso necesita un valor en cada fila.</translation>
    </message>
    <message>
      <location filename="../solver/editing/study_rows.py" />
      <source>Write a list of lists such as [[0.2, 70], [0.8, 90]].</source>
      <translation>Escriba una lista de listas, como [[0.2, 70], [0.8, 90]].</translation>
    </message>
    <message>
      <location filename="../solver/editing/typed.py" />
      <source>"{text}" is not a number. Write it like {example}, without a unit.</source>
      <translation>"{text}" no es un número. Escríbalo como {example}, sin unidad.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>Parquet table.</source>
      <translation>Tabla Parquet.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>{source} is not Unicode, and is read as {encoding}, which gives "{word}". If that is wrong, save the file as UTF-8, or set ENCODING in Import block model.</source>
      <translation>{source} no es Unicode y se lee como {encoding}, lo que da "{word}". Si es incorrecto, guarde el archivo como UTF-8 o indique ENCODING en Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>Encoding: {encoding}.</source>
      <translation>Codificación: {encoding}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>MineLib blocks: an id, three indices, then fields without names.</source>
      <translation>Bloques de MineLib: un identificador, tres índices y luego campos sin nombre.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>{source} cannot be read as Parquet ({reason}). Export it again.</source>
      <translation>{source} no se puede leer como Parquet ({reason}). Expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>Field "{field}" holds neither numbers nor text, and is left out.</source>
      <translation>El campo "{field}" no contiene números ni texto, y se omite.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>Block size: {size}. Rotation: {rotation:g}°. {rows:,} rows in {blocks:,} blocks, on a grid of {shape} cells.</source>
      <translation>Tamaño de bloque: {size}. Rotación: {rotation:g}°. {rows:,} filas en {blocks:,} bloques, en una grilla de {shape} celdas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>Decimal mark: {mark}.</source>
      <translation>Separador decimal: {mark}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{source} has no rows of data.</source>
      <translation>{source} no tiene filas de datos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{source} has no coordinate fields and no grid definition. If its {rows:,} rows are a grid's cells, along x, then y, then upward, set COUNT_X, COUNT_Y and COUNT_Z, the sizes and the origin in Import block model. Otherwise name the coordinates there with X_FIELD, Y_FIELD and Z_FIELD. The fields are: {fields}.</source>
      <translation>{source} no tiene campos de coordenadas ni definición de grilla. Si sus {rows:,} filas son las celdas de una grilla, primero en x, luego en y, luego hacia arriba, indique COUNT_X, COUNT_Y y COUNT_Z, los tamaños y el origen en Importar modelo de bloques. Si no, indique allí las coordenadas con X_FIELD, Y_FIELD y Z_FIELD. Los campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{source} has {rows:,} rows, but a grid of {counts} has {cells:,} cells. Check COUNT_X, COUNT_Y and COUNT_Z, and that the file is whole.</source>
      <translation>{source} tiene {rows:,} filas, pero una grilla de {counts} tiene {cells:,} celdas. Revise COUNT_X, COUNT_Y y COUNT_Z, y que el archivo esté completo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>The file holds the grid {copies} times. Each is taken as a realisation, in numbered fields.</source>
      <translation>El archivo contiene la grilla {copies} veces. Cada una se toma como una realización, en campos numerados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>The rows are sub-blocks, with their sizes in {fields}.</source>
      <translation>Las filas son subbloques, con sus tamaños en {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>These fields have negative values: {fields}. For a grade, list the codes that mean "not estimated" under [blocks], as missing = [-99] or missing = "negative". A row whose density or tonnage is such a code then counts as air.</source>
      <translation>Estos campos tienen valores negativos: {fields}. Para una ley, indique en [blocks] los códigos que significan "sin estimar", como missing = [-99] o missing = "negative". Una fila cuya densidad o tonelaje sea uno de esos códigos cuenta entonces como aire.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>comma</source>
      <translation>coma</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>point</source>
      <translation>punto</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>This looks like a rotated Datamine model, whose XC, YC and ZC are local. Export it with world coordinates: in local ones, bearings, the topography and any dip of the grid are wrong.</source>
      <translation>Parece un modelo rotado de Datamine, cuyos XC, YC y ZC son locales. Expórtelo con coordenadas reales: con las locales, los azimuts, la topografía y cualquier inclinación de la grilla quedan mal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{count:,} rows share a cell with another, such as {rows}. Before scheduling, check the size and the z field, name the sub-blocks' sizes as sub_size under [blocks], or remove true duplicates.</source>
      <translation>{count:,} filas comparten celda con otra, por ejemplo: {rows}. Antes de planificar, revise el tamaño y el campo z, indique los tamaños de los subbloques con sub_size en [blocks] o elimine los duplicados reales.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{field}: text. Different values: {count:,}.</source>
      <translation>{field}: texto. Valores distintos: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{field}: every row is empty.</source>
      <translation>{field}: todas las filas están vacías.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{field}: {low:.10g} to {high:.10g}. Empty rows: {empty:,}.</source>
      <translation>{field}: de {low:.10g} a {high:.10g}. Filas vacías: {empty:,}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>Field "{field}" is kept as text.</source>
      <translation>El campo "{field}" se conserva como texto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>Coordinate fields: {fields}.</source>
      <translation>Campos de coordenadas: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>Indices count from {first}, at the origin {origin}.</source>
      <translation>Los índices se cuentan desde {first}, en el origen {origin}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>The coordinates are corners. Each block is moved to its centroid.</source>
      <translation>Las coordenadas son esquinas. Cada bloque se traslada a su centroide.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}: {fields} count cells, so the block size is needed. Set {parameters}.</source>
      <translation>{source}: {fields} son índices de celda, por lo que se necesita el tamaño de bloque. Indique {parameters}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}, {where}: field "{field}" holds {value:g}, but an index is a whole number. Choose other fields, or clear the settings for indices.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value:g}, pero un índice es un número entero. Elija otros campos o borre los ajustes de índices.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}: the model is one block thick, so corners do not tell the centroids. Set {parameters}.</source>
      <translation>{source}: el modelo tiene un solo bloque de espesor, por lo que las esquinas no permiten deducir los centroides. Indique {parameters}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>An origin is for coordinates that count cells. Set COORDINATES to indices, or clear the origin.</source>
      <translation>El origen es para coordenadas que son índices de celda. Elija Índices en COORDINATES o borre el origen.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>The file gives no block size, so 1 is used. Set SIZE_X, SIZE_Y and SIZE_Z.</source>
      <translation>El archivo no da el tamaño de bloque, por lo que se usa 1. Indique SIZE_X, SIZE_Y y SIZE_Z.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>The file has no header, so {fields} are taken as x, y and z. If that is wrong, name the columns with FIELD_NAMES in Import block model, or set x, y and z under [blocks].</source>
      <translation>El archivo no tiene encabezado, por lo que {fields} se toman como x, y, z. Si es incorrecto, nombre las columnas con FIELD_NAMES en Importar modelo de bloques, o indique x, y, z en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}: the lowest indices are {lowest}, so they may count from 0 or from 1. Set FIRST_INDEX.</source>
      <translation>{source}: los índices más bajos son {lowest}, por lo que podrían contarse desde 0 o desde 1. Indique FIRST_INDEX.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_source.py" />
      <source>line {line}</source>
      <translation>línea {line}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>commas</source>
      <translation>comas</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>semicolons</source>
      <translation>puntos y coma</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>tabs</source>
      <translation>tabuladores</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>spaces</source>
      <translation>espacios</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>vertical bars</source>
      <translation>barras verticales</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>Delimited text. Separator: {separator}.</source>
      <translation>Texto delimitado. Separador: {separator}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>No blocks were found in {source}: none of its first {count} lines has three numbers. If it is a block model, set SEPARATOR and DATA_LINE in Import block model.</source>
      <translation>No se encontraron bloques en {source}: ninguna de sus primeras {count} líneas tiene tres números. Si es un modelo de bloques, indique SEPARATOR y DATA_LINE en Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>This line has {count} values, but the table has {width} fields: {text}</source>
      <translation>Esta línea tiene {count} valores, pero la tabla tiene {width} campos: {text}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>Complete the line, or remove it if it is not a block.</source>
      <translation>Complete la línea, o elimínela si no es un bloque.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>A value that holds the separator, such as a decimal comma, must be in quotes.</source>
      <translation>Un valor que contiene el separador, como una coma decimal, debe ir entre comillas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>{source} has quotes that do not pair up. Remove them.</source>
      <translation>{source} tiene comillas sin pareja. Elimínelas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>Lines among the data that are comments or repeat the header were left out: {count}, from line {line}.</source>
      <translation>Se omitieron líneas entre los datos que son comentarios o repiten el encabezado: {count}, a partir de la línea {line}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>{source} cannot be read as a table: {reason}</source>
      <translation>{source} no se puede leer como tabla: {reason}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>A quote opens here and is not closed. Close or remove it.</source>
      <translation>Aquí se abren comillas que no se cierran. Ciérrelas o elimínelas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/gslib.py" />
      <source>GSLIB (GeoEAS) text. Title: {title}</source>
      <translation>Texto GSLIB (GeoEAS). Título: {title}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>FIELD_NAMES has {given} names, but {source} has {count} columns.</source>
      <translation>FIELD_NAMES tiene {given} nombres, pero {source} tiene {count} columnas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>The header is on line {header}, and the data starts on line {data}.</source>
      <translation>El encabezado está en la línea {header} y los datos comienzan en la línea {data}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>There is no header. The data starts on line {data}.</source>
      <translation>No hay encabezado. Los datos comienzan en la línea {data}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>Line {line} is not taken as a block: {text}</source>
      <translation>La línea {line} no se toma como bloque: {text}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is an Open Mining Format (OMF) project, which is not read. Export its block model as CSV, with centroids and block sizes.</source>
      <translation>{source} es un proyecto Open Mining Format (OMF), que no se puede leer. Exporte su modelo de bloques como CSV, con centroides y tamaños de bloque.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is an old or password-protected Excel file. Save it as a plain .xlsx, or as CSV.</source>
      <translation>{source} es un archivo de Excel antiguo o protegido con contraseña. Guárdelo como .xlsx sin protección o como CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is a kind of spreadsheet that is not read. Save it as .xlsx or as CSV.</source>
      <translation>{source} es un tipo de hoja de cálculo que no se puede leer. Guárdela como .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is a compressed archive. Unpack it, and choose the block model's file.</source>
      <translation>{source} es un archivo comprimido. Descomprímalo y elija el archivo del modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is a GeoPackage or another database, which needs no import. Give its layer straight to the next algorithm.</source>
      <translation>{source} es un GeoPackage u otra base de datos, que no hace falta importar. Use su capa directamente en el siguiente algoritmo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/strings.py" />
      <source>Surpac string file: the string's number, y, x, z, then descriptions.</source>
      <translation>Archivo de strings de Surpac: número del string, y, x, z y luego descripciones.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/strings.py" />
      <source>{source} lacks its END line. Check that the file is whole.</source>
      <translation>A {source} le falta la línea END. Compruebe que el archivo esté completo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>Excel workbook, sheet "{sheet}".</source>
      <translation>Libro de Excel, hoja "{sheet}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>{source} has blocks on several sheets: {sheets}. Choose one with SHEET.</source>
      <translation>{source} tiene bloques en varias hojas: {sheets}. Elija una con SHEET.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>{source} cannot be read as an Excel workbook ({reason}). Save it again as .xlsx or CSV.</source>
      <translation>{source} no se puede leer como libro de Excel ({reason}). Guárdelo de nuevo como .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>{source} has no sheet "{sheet}". Its sheets are: {sheets}.</source>
      <translation>{source} no tiene la hoja "{sheet}". Sus hojas son: {sheets}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>Field "{field}" is formatted as a percentage, so what Excel shows as 1.5% is read as 0.015.</source>
      <translation>El campo "{field}" tiene formato de porcentaje, por lo que lo que Excel muestra como 1.5% se lee como 0.015.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{source} no tiene el campo "{field}". Sus campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}, {where}: field "{field}" holds "{value}", which is not a number. Correct that value, or choose another field.</source>
      <translation>{source}, {where}: el campo "{field}" contiene "{value}", que no es un número. Corrija ese valor o elija otro campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source} has fields whose names differ only in letter case, or not at all. They are told apart as: {fields}.</source>
      <translation>{source} tiene campos cuyos nombres son iguales o difieren solo en mayúsculas y minúsculas. Se distinguen así: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}, {where}: "{value}" in field "{field}" can be read as {large} or as {small}, and nothing else in the data says which. Choose the decimal mark (DECIMAL: point or comma) in Import block model, or save the numbers without thousands separators and with a decimal point.</source>
      <translation>{source}, {where}: "{value}" en el campo "{field}" puede leerse como {large} o como {small}, y nada más en los datos lo aclara. Elija el separador decimal (DECIMAL: punto o coma) en Importar modelo de bloques, o guarde los números sin separador de miles y con punto decimal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}: field "{field}" mixes decimal points and decimal commas: "{first}" in {first_where} and "{value}" in {where}. Write them all in one way.</source>
      <translation>{source}: el campo "{field}" mezcla puntos y comas decimales: "{first}" en {first_where} y "{value}" en {where}. Escríbalos todos de la misma forma.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}: "{field}" could be any of the fields {fields}. Write the name exactly as the one that you mean.</source>
      <translation>{source}: "{field}" podría ser cualquiera de los campos {fields}. Escriba exactamente el nombre del que quiere usar.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>Did you mean "{name}"?</source>
      <translation>¿Quiso decir "{name}"?</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>If its columns were not recognised, run Import block model on the file, and name them with FIELD_NAMES.</source>
      <translation>Si no se reconocieron sus columnas, lea el archivo con Importar modelo de bloques y nómbrelas con FIELD_NAMES.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>If this row holds units or types, Import block model can skip it (DATA_LINE).</source>
      <translation>Si esta fila contiene unidades o tipos, Importar modelo de bloques puede omitirla (DATA_LINE).</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frame_ground.py" />
      <source>topography must be a function of arrays x and y that gives an elevation for each.</source>
      <translation>topography debe ser una función de los arreglos x e y que devuelva una cota para cada punto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frame_ground.py" />
      <source>keep_out must be a GeoDataFrame or a GeoSeries of polygons or closed lines.</source>
      <translation>keep_out debe ser un GeoDataFrame o una GeoSeries de polígonos o líneas cerradas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>The data frame</source>
      <translation>El DataFrame</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>row {row} (index {label})</source>
      <translation>fila {row} (índice {label})</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>The blocks must be a GeoDataFrame or a DataFrame, not {kind}. Read a file with geopandas.read_file or pandas.read_csv first.</source>
      <translation>Los bloques deben ser un GeoDataFrame o un DataFrame, no {kind}. Lea primero el archivo con geopandas.read_file o pandas.read_csv.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>Row {row} of the data frame is a {kind}. A block must be one point or a polygon.</source>
      <translation>La fila {row} del DataFrame es de tipo {kind}. Un bloque debe ser un solo punto o un polígono.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>{source} has two fields called "{field}". Rename one.</source>
      <translation>{source} tiene dos campos llamados "{field}". Cambie el nombre de uno.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{source} is empty. Save or export it again.</source>
      <translation>{source} está vacío. Guárdelo o expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{source} is not a text file. If it is in a mining program's own format, export it from there as CSV.</source>
      <translation>{source} no es un archivo de texto. Si está en el formato propio de un programa minero, expórtelo desde allí como CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{path} cannot be read ({reason}). Check the name, and that no other program has locked the file.</source>
      <translation>No se puede leer {path} ({reason}). Revise el nombre y que ningún otro programa tenga bloqueado el archivo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{source}, line {line}: the text is not valid {encoding}. Save the file as UTF-8.</source>
      <translation>{source}, línea {line}: el texto no es {encoding} válido. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>"{encoding}" is not a known encoding. Use a name such as UTF-8, UTF-16 or cp1251.</source>
      <translation>"{encoding}" no es una codificación conocida. Use un nombre como UTF-8, UTF-16 o cp1251.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/graph.py" />
      <source>These blocks need each other in a cycle: {chain}. Remove one of its links.</source>
      <translation>Estos bloques se requieren entre sí formando un ciclo: {chain}. Elimine uno de sus enlaces.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/graph.py" />
      <source>A block must be followed by the count of the blocks that it needs.</source>
      <translation>Cada bloque debe ir seguido del número de bloques que requiere.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/graph.py" />
      <source>The line announces {stated:.15g} needed blocks, but lists {count}.</source>
      <translation>La línea anuncia {stated:.15g} bloques requeridos, pero enumera {count}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>{source} does not end with EOF. Check that it was not cut short.</source>
      <translation>{source} no termina con EOF. Compruebe que no esté truncado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>{section} has {count} lines where the header calls for {needed}. No line starts with "{start}".</source>
      <translation>{section} tiene {count} líneas y el encabezado exige {needed}. Ninguna línea comienza con "{start}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>A limit must end with L and one number, G and one number, or I and two.</source>
      <translation>Un límite debe terminar con L y un número, G y un número, o I y dos números.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>The lower limit is above the upper one.</source>
      <translation>El límite inferior es mayor que el superior.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>This line is in no section. A comment must start with %.</source>
      <translation>Esta línea no está en ninguna sección. Un comentario debe comenzar con %.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>The file ends without {section}.</source>
      <translation>El archivo termina sin {section}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>TYPE must be UPIT, CPIT or PCPSP.</source>
      <translation>TYPE debe ser UPIT, CPIT o PCPSP.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>{section} must be one whole number from {low} to {high}.</source>
      <translation>{section} debe ser un solo número entero de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>DISCOUNT_RATE must be one fraction from 0 to 1, such as 0.15.</source>
      <translation>DISCOUNT_RATE debe ser una sola fracción de 0 a 1, como 0.15.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>This entry was given before, on line {line}. Remove one.</source>
      <translation>Esta entrada ya aparece en la línea {line}. Elimine una.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>"{name}" is not a MineLib section. The nearest is {nearest}.</source>
      <translation>"{name}" no es una sección de MineLib. La más parecida es {nearest}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>A {kind} file cannot have {section}.</source>
      <translation>Un archivo {kind} no puede tener {section}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>"{word}" is not a number. MineLib wants decimal points, and spaces between numbers.</source>
      <translation>"{word}" no es un número. MineLib exige punto decimal y espacios entre los números.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>{source}, line {line}: {problem}</source>
      <translation>{source}, línea {line}: {problem}</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no block {value:.15g}. Blocks are numbered from 0 to {last}.</source>
      <translation>No existe el bloque {value:.15g}. Los bloques se numeran de 0 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no period {value:.15g}. Periods are numbered from 0 to {last}.</source>
      <translation>No existe el período {value:.15g}. Los períodos se numeran de 0 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no destination {value:.15g}. Destinations are numbered from 0 to {last}.</source>
      <translation>No existe el destino {value:.15g}. Los destinos se numeran de 0 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no constraint {value:.15g}. The header declares {count}, numbered from 0.</source>
      <translation>No existe la restricción {value:.15g}. El encabezado declara {count}, numeradas desde 0.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>This line has {count} numbers where {width} belong.</source>
      <translation>Esta línea tiene {count} números y debería tener {width}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>NBLOCKS is {blocks}, but the list that ends here has {count} blocks. The first without a line is block {block}.</source>
      <translation>NBLOCKS es {blocks}, pero la lista que termina aquí tiene {count} bloques. El primero sin línea es el bloque {block}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>general side constraint {number}</source>
      <translation>la restricción adicional general {number}</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>{source} needs {companion} beside it, which is not in {folder}.</source>
      <translation>{source} necesita tener a su lado {companion}, que no está en {folder}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>{source} has no objective to solve. Choose the .upit, .cpit or .pcpsp file.</source>
      <translation>{source} no contiene ningún problema. Elija el archivo .upit, .cpit o .pcpsp.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>general side constraint {number}, or its like in another period</source>
      <translation>la restricción adicional general {number}, o su equivalente en otro período</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>resource {number}</source>
      <translation>el límite del recurso {number}</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>{source} has more than {count} different side constraints, which is too many for its number of blocks to fit in memory.</source>
      <translation>{source} tiene más de {count} restricciones adicionales distintas: con su número de bloques, son demasiadas para caber en la memoria.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>[mining] has a ready-made value and no cost, so this plant's ore would be mined for nothing. Give the plant a "value" too, or give [mining] a "cost" instead.</source>
      <translation>[mining] tiene un valor precalculado y ningún costo, por lo que el mineral de esta planta se extraería gratis. Indique también un "value" para la planta, o bien un "cost" en [mining] en lugar del valor.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>Plant {plant} has a ready-made value, which this key cannot change. Remove the key, or give the plant a "cost" and a "recovery" instead.</source>
      <translation>La planta {plant} tiene un valor precalculado, que esta clave no puede cambiar. Quite la clave, o dele a la planta "cost" y "recovery" en lugar del valor.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>In period {period} the minimum of {minimum:,.12g}{unit} is above the capacity of {capacity:,.12g}{unit}, which proves that no schedule exists. Lower the minimum or raise the capacity.</source>
      <translation>En el período {period}, el mínimo de {minimum:,.12g}{unit} supera la capacidad de {capacity:,.12g}{unit}, lo que demuestra que no existe ningún plan. Reduzca el mínimo o aumente la capacidad.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>The opening stock has no "{field}", which is needed to feed it to {plant} or to count it against a limit. Add its value beside the tonnes.</source>
      <translation>El stock inicial no tiene "{field}", que se necesita para alimentarlo a {plant} o contarlo en un límite. Añada su valor junto al tonelaje.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What the blocks weigh and where they are.</source>
      <translation>Cuánto pesan los bloques y dónde están.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The overall angle of the pit's walls, ramps included.</source>
      <translation>El ángulo global de las paredes del pit, con rampas incluidas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What it costs to move rock, and how much the fleet can move. Money is in any one currency.</source>
      <translation>Cuánto cuesta mover roca y cuánta puede mover la flota. Use cualquier moneda, pero una sola.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A phase is mined from its top down, bench by bench. Leave this page empty to schedule without phases.</source>
      <translation>Una fase se explota de arriba abajo, banco a banco. Deje esta página vacía para planificar sin fases.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>per {unit}</source>
      <translation>por {unit}</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What the mine sells.</source>
      <translation>Lo que vende la mina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>{unit} a period</source>
      <translation>{unit}/período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Where ore can go. The schedule chooses each block's plant, and so the cut-off grades.</source>
      <translation>Adónde puede ir el mineral. El plan elige la planta de cada bloque y, con ello, las leyes de corte.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>unlimited</source>
      <translation>sin límite</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ore that waits for a plant. A stockpile is perfectly mixed.</source>
      <translation>Mineral a la espera de una planta. Un acopio se considera perfectamente mezclado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Limits on any sum: mill hours, truck hours, acid, one pit's rate or a dump's size.</source>
      <translation>Límites de cualquier suma: horas de molino, horas de camión, ácido, el ritmo de un pit o el tamaño de un botadero.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>a period</source>
      <translation>cada período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Money that belongs to no block.</source>
      <translation>Montos que no corresponden a ningún bloque.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How far the plan looks, and what time costs.</source>
      <translation>El horizonte del plan y el costo del tiempo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>detected</source>
      <translation>se detecta</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Slopes</source>
      <translation>Taludes</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Mining</source>
      <translation>Mina</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>benches</source>
      <translation>bancos</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Metals and prices</source>
      <translation>Metales y precios</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Finance</source>
      <translation>Finanzas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>This key is not known. The nearest known one is "{nearest}".</source>
      <translation>Esta clave es desconocida. La más parecida es "{nearest}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Discount rate</source>
      <translation>Tasa de descuento</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>% a year</source>
      <translation>% anual</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Length of a period</source>
      <translation>Duración del período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>years</source>
      <translation>años</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Capacities and fixed costs stay per period, whatever its length.</source>
      <translation>Las capacidades y los costos fijos son por período, dure lo que dure.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Tonnes of a block</source>
      <translation>Tonelaje del bloque</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Density unit</source>
      <translation>Unidad de densidad</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Resource class</source>
      <translation>Categoría de recursos</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Codes for not estimated</source>
      <translation>Códigos de no estimado</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Density of missing waste</source>
      <translation>Densidad de relleno</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>For a model of the ore alone: fills the empty cells below the surface.</source>
      <translation>Para un modelo solo de mineral: rellena con estéril las celdas vacías bajo la superficie.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Merge cells</source>
      <translation>Agrupar celdas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Block size</source>
      <translation>Tamaño de bloque</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Along x, y and z.</source>
      <translation>En x, y, z.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Map unit</source>
      <translation>Unidad del mapa</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Anticlockwise, from the map's x axis to the grid's.</source>
      <translation>En sentido antihorario, del eje x del mapa al de la grilla.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sub-block sizes</source>
      <translation>Tamaños de subbloque</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Coordinates count cells</source>
      <translation>Coordenadas como índices</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Rows off the grid</source>
      <translation>Filas fuera de la grilla</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Slope angle</source>
      <translation>Ángulo de talud</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>From the horizontal.</source>
      <translation>Desde la horizontal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Angles by bearing</source>
      <translation>Ángulos por azimut</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Block pattern</source>
      <translation>Patrón de bloques</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Height of a cone</source>
      <translation>Altura del cono</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>More benches follow the angle more closely, and take longer.</source>
      <translation>Con más bancos se sigue mejor el ángulo, pero tarda más.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a zone</source>
      <translation>Añadir zona</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>zone</source>
      <translation>zona</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Mining cost</source>
      <translation>Costo de mina</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>For ore and waste alike.</source>
      <translation>Igual para mineral y estéril.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Mining capacity</source>
      <translation>Capacidad de mina</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ore loss</source>
      <translation>Pérdida de mineral</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The part of an ore block that never reaches the plant.</source>
      <translation>La parte de un bloque de mineral que nunca llega a la planta.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Dilution</source>
      <translation>Dilución</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Barren rock that is added to the rest.</source>
      <translation>Roca sin ley que se suma al resto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Haulage cost</source>
      <translation>Costo de transporte</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>per t and {unit}</source>
      <translation>por t y por {unit}</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Added for the depth below the haulage level.</source>
      <translation>Se suma según la profundidad bajo el nivel de transporte.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Haulage level</source>
      <translation>Nivel de transporte</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>An elevation.</source>
      <translation>Una cota.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Working width</source>
      <translation>Ancho operativo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A target, not a rule. It also shapes the phases.</source>
      <translation>Es una meta, no una restricción. También da forma a las fases.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sinking rate</source>
      <translation>Tasa de profundización</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most that one period may mine from one column of blocks.</source>
      <translation>Lo máximo que un período puede extraer de una columna de bloques.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ready-made value</source>
      <translation>Valor precalculado</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Phases to design</source>
      <translation>Fases por diseñar</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Phase field</source>
      <translation>Campo de fase</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Benches a period</source>
      <translation>Bancos por período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most that one period may mine from in one phase.</source>
      <translation>Máximo de bancos explotados por fase en un período.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Active phases</source>
      <translation>Fases activas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Minimum lead</source>
      <translation>Desfase mínimo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How far a phase must stay below the one after it.</source>
      <translation>Cuánto debe mantenerse una fase por debajo de la siguiente.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Maximum lead</source>
      <translation>Desfase máximo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How far a phase may get below the one after it.</source>
      <translation>Cuánto puede bajar una fase respecto de la siguiente.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of recovered metal.</source>
      <translation>De metal recuperado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Taken off the price.</source>
      <translation>Se descuenta del precio.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Payable</source>
      <translation>Pagable</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The part of the recovered metal that is paid for.</source>
      <translation>La parte del metal recuperado que se paga.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Royalty</source>
      <translation>Regalía</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of the price.</source>
      <translation>Sobre el precio.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Refining capacity</source>
      <translation>Capacidad de refinación</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a metal</source>
      <translation>Añadir metal</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Processing cost</source>
      <translation>Costo de procesamiento</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of feed, on top of the mining cost.</source>
      <translation>De alimentación, además del costo de mina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Recovery</source>
      <translation>Recuperación</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A metal that is left empty is not recovered.</source>
      <translation>Un metal que se deja vacío no se recupera.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Processing capacity</source>
      <translation>Capacidad de planta</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Minimum feed</source>
      <translation>Alimentación mínima</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>It holds in every period, so end it with 0 before the ore runs out.</source>
      <translation>Rige en todos los períodos: termínela con 0 antes de que se agote el mineral.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Fixed cut-offs</source>
      <translation>Leyes de corte fijas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Takes only</source>
      <translation>Solo acepta</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a plant</source>
      <translation>Añadir planta</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>plant</source>
      <translation>planta2</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Feeds</source>
      <translation>Alimenta a</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Reclaiming cost</source>
      <translation>Costo de remanejo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Maximum stock</source>
      <translation>Stock máximo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>At a period's end.</source>
      <translation>Al final de un período.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Reclaiming capacity</source>
      <translation>Capacidad de remanejo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a stockpile</source>
      <translation>Añadir acopio</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>stockpile</source>
      <translation>acopio</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Amount</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What each tonne counts for, such as hours.</source>
      <translation>Lo que aporta cada tonelada, por ejemplo horas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sent to</source>
      <translation>Enviado a</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Counts only</source>
      <translation>Solo cuenta</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a limit</source>
      <translation>Añadir límite</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>limit</source>
      <translation>límite</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Fixed cost</source>
      <translation>Costo fijo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Paid in each period of the life.</source>
      <translation>Se paga en cada período de la vida de la mina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sustaining capital</source>
      <translation>Capital de sostenimiento</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Tax rate</source>
      <translation>Tasa de impuesto</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of profit. Tax is reported, not optimised.</source>
      <translation>Sobre la utilidad. El impuesto se informa, no se optimiza.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Depreciation</source>
      <translation>Depreciación</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>periods</source>
      <translation>períodos</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Capital is written off evenly against tax.</source>
      <translation>El capital se deprecia linealmente para el impuesto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The longest life. The mine may close sooner.</source>
      <translation>La vida máxima. La mina puede cerrar antes.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Cash is discounted from its period's end, or else from its start.</source>
      <translation>Si se marca, el flujo se descuenta desde el final de su período; si no, desde el inicio.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>st is a short ton. Results are always in tonnes.</source>
      <translation>st es la tonelada corta. Los resultados van siempre en toneladas métricas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Divides the statement of reserves.</source>
      <translation>Desglosa el cuadro de reservas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Such a grade counts as zero, and such a weight as air.</source>
      <translation>Una ley así cuenta como cero, y un peso así, como aire.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How many along x, y and z. Larger blocks schedule faster.</source>
      <translation>Cuántas en x, y, z. Los bloques más grandes se planifican más rápido.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>the CRS's, else m</source>
      <translation>la del SRC, o m</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The fields with each row's own size. Usual names are detected.</source>
      <translation>Los campos con el tamaño de cada fila. Los nombres usuales se detectan.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>This needs the block size.</source>
      <translation>Requiere el tamaño de bloque.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Skipped rows are never mined.</source>
      <translation>Las filas omitidas nunca se extraen.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Clockwise from north. Angles in between are interpolated.</source>
      <translation>En sentido horario desde el norte. Los ángulos intermedios se interpolan.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A block needs five or nine blocks on the bench above.</source>
      <translation>Un bloque requiere cinco o nueve bloques del banco superior.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Blocks in no listed zone take the slope above.</source>
      <translation>Los bloques fuera de las zonas indicadas usan el talud de arriba.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Instead of a cost: a field with each block's whole value as waste.</source>
      <translation>En lugar de un costo: un campo con el valor total de cada bloque como estéril.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>At most this many. The design seeks the working width.</source>
      <translation>Como máximo. El diseño busca el ancho operativo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Your own design: whole numbers in the order of mining. Empty or 0 is no phase.</source>
      <translation>Su propio diseño: números enteros en orden de explotación. Vacío o 0 es sin fase.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most that one period may mine from.</source>
      <translation>Máximo de fases explotadas en un período.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ounces are troy ounces, and st is a short ton.</source>
      <translation>Las onzas son troy, y st es la tonelada corta.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>It takes no block below these, before dilution.</source>
      <translation>No acepta bloques bajo estas leyes, antes de la dilución.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>On each period's average feed, in the field's own unit.</source>
      <translation>Sobre la alimentación media de cada período, en la unidad del campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Blocks with a listed value in every field.</source>
      <translation>Bloques con uno de los valores indicados en cada campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Instead of a cost: a field with each block's whole value here, mining paid.</source>
      <translation>En lugar de un costo: un campo con el valor total de cada bloque aquí, neto del costo de mina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>It takes only blocks that this plant would take.</source>
      <translation>Solo recibe bloques que esta planta aceptaría.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Its "tonnes", and every field that its plant reads.</source>
      <translation>Su tonelaje ("tonnes") y cada campo que lee su planta.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>With none chosen, all tonnes count when they are mined.</source>
      <translation>Si no elige ninguno, todo el tonelaje cuenta al extraerse.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most over the whole life.</source>
      <translation>El máximo en toda la vida de la mina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Paid at time zero, whatever the plan.</source>
      <translation>Se paga en el instante cero, sea cual sea el plan.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Paid in the life's last period.</source>
      <translation>Se paga en el último período de la vida de la mina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>"{key}" belongs in {sections}.</source>
      <translation>"{key}" debe ir en {sections}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>stop the run</source>
      <translation>detienen la ejecución</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>are skipped</source>
      <translation>se omiten</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The keys here are: {keys}.</source>
      <translation>Las claves de esta sección son: {keys}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no plant "{name}". Use one of: {options}.</source>
      <translation>No existe la planta "{name}". Use una de estas: {options}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no plant. Add a section such as [plants.mill], with a cost and a recovery, or a value.</source>
      <translation>No hay ninguna planta. Añada una sección como [plants.mill], con un costo (cost) y una recuperación (recovery), o con un valor (value).</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This scenario has format {version}, and this version of Pit Scheduler reads up to format {known}. Update Pit Scheduler.</source>
      <translation>Este escenario tiene el formato {version}, y esta versión de Pit Scheduler lee hasta el formato {known}. Actualice Pit Scheduler.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>"{first}" and "{second}" cannot both be given. Remove one.</source>
      <translation>No se pueden indicar "{first}" y "{second}" a la vez. Elimine una de las dos claves.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>One of these keys is needed: {keys}.</source>
      <translation>Se necesita una de estas claves: {keys}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This key needs "{other}" beside it.</source>
      <translation>Esta clave debe ir acompañada de "{other}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>min_lead is {least} and max_lead is {most}: a phase cannot stay that far ahead of the next and also that near it. Lower min_lead, or raise max_lead.</source>
      <translation>min_lead es {least} y max_lead es {most}: una fase no puede ir tan adelantada respecto de la siguiente y a la vez tan cerca de ella. Reduzca min_lead o aumente max_lead.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>"waste" is the name of the dump. Give the plant another name.</source>
      <translation>"waste" es el nombre del botadero. Póngale otro nombre a la planta.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no metal to recover. Add a section such as [metals.cu].</source>
      <translation>No hay ningún metal que recuperar. Añada una sección como [metals.cu].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>"{name}" is already the name of a plant or of the dump. Give the stockpile another name.</source>
      <translation>"{name}" ya es el nombre de una planta o del botadero. Póngale otro nombre al acopio.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This key needs a section with a name, such as [{group}.NAME].</source>
      <translation>Esta clave necesita una sección con nombre, como [{group}.NOMBRE].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This key is missing. Add it to [{section}].</source>
      <translation>Falta esta clave. Añádala a [{section}].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no such metal. The nearest is "{nearest}", and the metals are: {metals}.</source>
      <translation>No existe ese metal. El más parecido es "{nearest}", y los metales son: {metals}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>{parameter} does not apply, because the scenario has no metal. Clear it.</source>
      <translation>{parameter} no se aplica, porque el escenario no tiene ningún metal. Déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>TONNES_FIELD and DENSITY cannot both be given. Clear one.</source>
      <translation>No se pueden indicar TONNES_FIELD y DENSITY a la vez. Deje uno vacío.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>Choose a scenario file (SCENARIO), or fill in these parameters too: {parameters}.</source>
      <translation>Elija un archivo de escenario (SCENARIO) o complete también estos parámetros: {parameters}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>{parameter} could mean any of the metals {names}. Clear it, and set the value in the scenario file.</source>
      <translation>{parameter} podría referirse a cualquiera de los metales {names}. Déjelo vacío e indique el valor en el archivo de escenario.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>{parameter} could mean any of the plants {names}. Clear it, and set the value in the scenario file.</source>
      <translation>{parameter} podría referirse a cualquiera de las plantas {names}. Déjelo vacío e indique el valor en el archivo de escenario.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>{source}, line {line}: this is not valid TOML ({reason}): {text}
{advice}</source>
      <translation>{source}, línea {line}: esto no es TOML válido ({reason}): {text}
{advice}</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>Replace the curly quotes with straight ones.</source>
      <translation>Reemplace las comillas tipográficas por comillas rectas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>{path} is not there, but {other} is: a text editor has added the ending. Choose that file.</source>
      <translation>{path} no existe, pero sí {other}: un editor de texto añadió la extensión. Elija ese archivo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>{source} is too large to be a scenario. Choose a .toml file.</source>
      <translation>{source} es demasiado grande para ser un escenario. Elija un archivo .toml.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>The key or section is given twice. Remove one.</source>
      <translation>La clave o sección aparece dos veces. Elimine una.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>Write numbers as 0.75, 25000000 or 25e6: no decimal comma, thousands separator or unit.</source>
      <translation>Escriba los números como 0.75, 25000000 o 25e6: sin coma decimal, separador de miles ni unidad.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>Write each line as key = value, with text in "quotes", and sections as [name].</source>
      <translation>Escriba cada línea como clave = valor, con el texto entre "comillas" y las secciones como [nombre].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>{source} is not Unicode, and is read as {encoding}. If accented letters come out wrong, save it as UTF-8.</source>
      <translation>{source} no es Unicode y se lee como {encoding}. Si las letras acentuadas salen mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>slope.benches has no effect beside a pattern, which looks one bench up.</source>
      <translation>slope.benches no tiene efecto junto a un patrón, que solo considera el banco inmediatamente superior.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>In period {period}, finance.fixed_cost is below the interest on closure_cost, so mining a token block would pay by putting closure off. No block is mined for that alone. Raise fixed_cost to what it costs to keep the site open.</source>
      <translation>En el período {period}, finance.fixed_cost es menor que el interés sobre closure_cost, por lo que extraer un bloque simbólico convendría para postergar el cierre. Ningún bloque se extrae solo por eso. Suba fixed_cost a lo que cuesta mantener abierta la operación.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>{key} = {share:g} looks like a fraction, but it is read as {share:g} per cent. For {meant:g}%, write {meant:g}.</source>
      <translation>{key} = {share:g} parece una fracción, pero se lee como {share:g} por ciento. Para {meant:g}%, escriba {meant:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>A slope of {angle:g}° is nearly flat. Angles are in degrees from the horizontal.</source>
      <translation>Un talud de {angle:g}° es casi plano. Los ángulos van en grados desde la horizontal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>The price of {metal} has no effect, because every plant has a ready-made value.</source>
      <translation>El precio de {metal} no tiene efecto, porque todas las plantas tienen un valor precalculado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>No plant recovers {metal}, so it earns nothing.</source>
      <translation>Ninguna planta recupera {metal}, por lo que no genera ingresos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>The opening stock of {pile} has a "{field}" that plant {plant} would not take from the pit. It may be fed all the same. To prevent that, remove it.</source>
      <translation>El stock inicial de {pile} tiene un valor de "{field}" que la planta {plant} no aceptaría desde el pit. Aun así puede alimentarse. Para evitarlo, quítelo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>Refining {metal} costs at least its price. Both are per {unit} of metal.</source>
      <translation>El costo de refinar {metal} iguala o supera su precio. Ambos son por {unit} de metal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be a table: a [section], or {{ name = value }}.</source>
      <translation>{value} debe ser una tabla: una [sección] o {{ nombre = valor }}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>The list is empty. Give at least one entry.</source>
      <translation>La lista está vacía. Indique al menos un elemento.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not a number. Write one without quotes or units.</source>
      <translation>{value} no es un número. Escriba uno sin comillas ni unidades.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is too low. It must be above {low:g}.</source>
      <translation>{value} es demasiado bajo. Debe ser mayor que {low:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is too low. It must be at least {low:g}.</source>
      <translation>{value} es demasiado bajo. Debe ser al menos {low:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is too high. It must be at most {high:g}.</source>
      <translation>{value} es demasiado alto. Debe ser como máximo {high:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not a whole number.</source>
      <translation>{value} no es un número entero.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be true or false, without quotes.</source>
      <translation>{value} debe ser true o false, sin comillas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not the name of a field. Write the name in quotes.</source>
      <translation>{value} no es el nombre de un campo. Escriba el nombre entre comillas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not the name of a plant. Write the name in quotes.</source>
      <translation>{value} no es el nombre de una planta. Escriba el nombre entre comillas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not known. Use one of: {options}.</source>
      <translation>{value} no se reconoce. Use una de estas opciones: {options}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>This key cannot vary by period. Give one number, or the name of a field.</source>
      <translation>Esta clave no puede variar por período. Indique un solo número o el nombre de un campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be a list of {count} entries, such as {example}.</source>
      <translation>{value} debe ser una lista de {count} elementos, como {example}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be a number, or a text in quotes.</source>
      <translation>{value} debe ser un número o un texto entre comillas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>Give a list of bearings and angles, such as [[0, 45], [120, 38]].</source>
      <translation>Indique una lista de azimuts y ángulos, como [[0, 45], [120, 38]].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>A recovery cannot vary by period. Give one number, the name of a field, or a curve of grades and per cents, such as [[0.2, 70], [0.8, 90]].</source>
      <translation>Una recuperación no puede variar por período. Indique un número, el nombre de un campo o una curva de leyes y porcentajes, como [[0.2, 70], [0.8, 90]].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must have the lower limit first.</source>
      <translation>{value} debe tener primero el límite inferior.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>Bearing {bearing:g} has two angles. Keep one; 360 is the same as 0.</source>
      <translation>El azimut {bearing:g} tiene dos ángulos. Deje uno; 360 equivale a 0.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>The curve's grades must rise, but {grade:g} follows {before:g}. Write each point as [grade, per cent], from the lowest grade up.</source>
      <translation>Las leyes de la curva deben ser crecientes, pero {grade:g} sigue a {before:g}. Escriba cada punto como [ley, porcentaje], de la ley menor a la mayor.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>Give a list of codes, such as [-99], or the word "negative".</source>
      <translation>Indique una lista de códigos, como [-99], o la palabra "negative".</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>DXF drawing. Its CAD layers: {names}.</source>
      <translation>Dibujo DXF. Sus capas CAD: {names}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>Left out, as no triangles, lines or points: {kinds}.</source>
      <translation>Se omiten, por no ser triángulos, líneas ni puntos: {kinds}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>it is cut short</source>
      <translation>está truncado</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>{source} cannot be read as a DXF drawing ({reason}). Export it again.</source>
      <translation>{source} no se puede leer como dibujo DXF ({reason}). Expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>CAD_LAYERS: {source} has nothing on a layer "{name}". It has: {names}.</source>
      <translation>CAD_LAYERS: {source} no tiene nada en una capa "{name}". Tiene: {names}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>The raster has {width:,} by {lines:,} pixels of {size:g}, from x {west:.10g} to {east:.10g} and y {south:.10g} to {north:.10g}.</source>
      <translation>El ráster tiene {width:,} por {lines:,} píxeles de {size:g}, con x de {west:.10g} a {east:.10g} e y de {south:.10g} a {north:.10g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>That is too many. Give a larger CELL_SIZE, or remove what lies far off.</source>
      <translation>Son demasiados. Indique un CELL_SIZE mayor o elimine lo que esté muy alejado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{source} holds no triangles, lines or points.</source>
      <translation>{source} no contiene triángulos, líneas ni puntos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{source} has no elevations other than 0. Export it in three dimensions, or name the field that holds them with Z_FIELD.</source>
      <translation>{source} no tiene cotas distintas de 0. Expórtelo en tres dimensiones o indique con Z_FIELD el campo que las contiene.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>No part of {source} has elevations.</source>
      <translation>Ninguna parte de {source} tiene cotas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>Band {band} is {name}, with elevations from {low:.6g} to {high:.6g}.</source>
      <translation>La banda {band} es {name}, con cotas de {low:.6g} a {high:.6g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{source} has triangles, so its {count:,} lines and points are left out. To use those instead, name their layers in CAD_LAYERS.</source>
      <translation>{source} tiene triángulos, por lo que se omiten sus {count:,} líneas y puntos. Para usar estos en su lugar, indique sus capas en CAD_LAYERS.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{name} covers no pixel of {size:g}. Give a smaller CELL_SIZE.</source>
      <translation>{name} no cubre ningún píxel de {size:g}. Indique un CELL_SIZE menor.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>Over {share:.0%} of {name}, triangles lie above one another, and the lowest is taken. That is right for the solid of a pit. For a topography, export the ground's surface alone.</source>
      <translation>En el {share:.0%} de {name} hay triángulos superpuestos, y se toma el más bajo. Eso es correcto para el sólido de un pit. Para una topografía, exporte solo la superficie del terreno.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/survey.py" />
      <source>{source}: {count:,} vertices have an elevation such as {value:g}, far from all the others. It is taken to mean that they have none, and they are left out.</source>
      <translation>{source}: {count:,} vértices tienen una cota como {value:g}, muy lejos de todas las demás. Se entiende que no tienen cota, y se omiten.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/triangulation.py" />
      <source>{source} has several elevations at each place, as at x {x:.10g}, y {y:.10g}, so it is not one surface. If it is a block model, use Import block model.</source>
      <translation>{source} tiene varias cotas en cada lugar, como en x {x:.10g}, y {y:.10g}, por lo que no es una sola superficie. Si es un modelo de bloques, use Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/triangulation.py" />
      <source>{source} has different elevations at nearly one place, as at x {x:.10g}, y {y:.10g}, so the surface is uncertain there. If it holds several surfaces, import one at a time: CAD_LAYERS chooses from a drawing.</source>
      <translation>{source} tiene cotas distintas casi en el mismo lugar, como en x {x:.10g}, y {y:.10g}, por lo que allí la superficie es incierta. Si contiene varias superficies, impórtelas de a una: CAD_LAYERS permite elegir en un dibujo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/triangulation.py" />
      <source>{source} covers no area: a surface needs three points with elevations that are not on one straight line.</source>
      <translation>{source} no cubre ningún área: una superficie necesita tres puntos con cota que no estén alineados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>x is from {x}, y from {y} and z from {z}.</source>
      <translation>x se toma de {x}; y, de {y}; z, de {z}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>Nothing says which columns of {source} are x, y and z. Its first row is: {row}. Name all {count} in order with FIELD_NAMES, such as id,y,x,z,code for a point's number, northing, easting, elevation and description.</source>
      <translation>Nada indica qué columnas de {source} son x, y, z. Su primera fila es: {row}. Nombre las {count} en orden con FIELD_NAMES, por ejemplo id,y,x,z,code para el número, norte, este, cota y descripción de un punto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>{source}, {where}: the point has no x or no y. Complete or remove it.</source>
      <translation>{source}, {where}: al punto le falta x o y. Complételo o elimínelo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>{source}: {count:,} points have no elevation, from {where}. They are left out.</source>
      <translation>{source}: {count:,} puntos no tienen cota (el primero: {where}). Se omiten.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>No points were found in {source}: its first lines do not hold three numbers each. If it is a table of x, y and z, set SEPARATOR and DATA_LINE.</source>
      <translation>No se encontraron puntos en {source}: sus primeras líneas no tienen tres números cada una. Si es una tabla de x, y, z, indique SEPARATOR y DATA_LINE.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>The cut-offs are {cutoffs}.</source>
      <translation>Las leyes de corte son {cutoffs}.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>Field "{field}" has more than {most} values, so there are no curves by class. Check class under [blocks].</source>
      <translation>El campo "{field}" tiene más de {most} valores, por lo que no hay curvas por categoría. Revise class en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>Field "{field}" is no metal's grade in the scenario, so its unit is not known, and metal is tonnes × grade.</source>
      <translation>El campo "{field}" no es la ley de ningún metal del escenario, por lo que se desconoce su unidad y el metal es tonelaje × ley.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>No block reaches the lowest cut-off. The highest value in field "{field}" is {highest:g}.</source>
      <translation>Ningún bloque alcanza la menor ley de corte. El valor más alto del campo "{field}" es {highest:g}.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>The scenario has no metal, so choose a grade field (GRADE_FIELD).</source>
      <translation>El escenario no tiene metales, así que elija un campo de ley (GRADE_FIELD).</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>GRADE_FIELD: "{field}" is a value for the whole block. Choose a field that is per tonne, such as a grade.</source>
      <translation>GRADE_FIELD: "{field}" es un valor del bloque completo. Elija un campo por tonelada, como una ley.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>CUTOFFS takes up to {most:,} finite numbers.</source>
      <translation>CUTOFFS admite hasta {most:,} números finitos.</translation>
    </message>
    <message>
      <location filename="../solver/methods/best_npv/widening.py" />
      <source>Seeking the minimum width took the workable share from {before:.0%} to {after:.0%}, and the NPV from {plain:,.0f} to {npv:,.0f}.</source>
      <translation>Al buscar el ancho mínimo, la proporción operativa pasó de {before:.0%} a {after:.0%}, y el VAN, de {plain:,.0f} a {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/methods/best_npv/widening.py" />
      <source>Less than {target:.0%} of the tonnes are workable: no plan with more was found within {loss:.0%} of the NPV. Try more effort, or a smaller `min_width`.</source>
      <translation>Menos del {target:.0%} del tonelaje es operativo: no se encontró un plan con más sin perder más del {loss:.0%} del VAN. Pruebe con más esfuerzo o con un `min_width` menor.</translation>
    </message>
    <message>
      <location filename="../solver/methods/bound/knapsack_cuts.py" />
      <source>Working out how much ore the first periods can uncover.</source>
      <translation>Calculando cuánto mineral pueden descubrir los primeros períodos.</translation>
    </message>
    <message>
      <location filename="../solver/methods/core/highs.py" />
      <source>The solver lost precision on this model. Look for a block or a limit that is millions of times larger than the others.</source>
      <translation>El optimizador perdió precisión con este modelo. Busque un bloque o un límite millones de veces mayor que los demás.</translation>
    </message>
    <message>
      <location filename="../solver/methods/exact/whole_model.py" />
      <source>The exact method is for small models. This one has {blocks:,} blocks to schedule over {periods} periods, which makes {rows:,} constraints and variables (the limit is {limit:,}) and needs about {gigabytes:,.0f} GB. Use the method for the best NPV, or merge blocks with `reblock`.</source>
      <translation>El método exacto es para modelos pequeños. Este tiene {blocks:,} bloques por planificar en {periods} períodos, lo que da {rows:,} restricciones y variables (el límite es {limit:,}) y requiere unos {gigabytes:,.0f} GB. Use el método del mejor VAN, o agrupe bloques con `reblock`.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>No schedule was found that keeps {rule} in period {period}: the nearest reaches {reached} {unit} against a limit of {limit} {unit}.</source>
      <translation>No se encontró un plan que cumpla {rule} en el período {period}: el más cercano alcanza {reached} {unit} frente a un límite de {limit} {unit}.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>Each phase is mined bench by bench, and under {rules}, which delays its ore.</source>
      <translation>Cada fase se explota banco a banco y sujeta a {rules}, lo que retrasa su mineral.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The relaxation proves that no schedule keeps all the rules together.</source>
      <translation>La relajación demuestra que ningún plan cumple todas las restricciones a la vez.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>No schedule was found that keeps stockpile {pile} within its capacity in period {period}: the nearest is over by {amount} t.</source>
      <translation>No se encontró un plan que mantenga el acopio {pile} dentro de su capacidad en el período {period}: el más cercano la excede en {amount} t.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>No schedule was found that keeps {rule}: the nearest misses it by {amount:,.6g}.</source>
      <translation>No se encontró ningún plan que respete {rule}: el más cercano se desvía en {amount:,.6g}.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>Each phase is mined bench by bench, which delays its ore.</source>
      <translation>Cada fase se explota banco a banco, lo que retrasa su mineral.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The penalised method sees one period at a time, so it cannot keep {rule}, which spans several. Use the method for the best NPV.</source>
      <translation>El método penalizado considera un período a la vez, por lo que no puede respetar {rule}, que abarca varios. Use el método Mejor VAN.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The exact method cannot take [stockpiles], because mixing is not linear. Use the method for the best NPV.</source>
      <translation>El método exacto no admite [stockpiles], porque la mezcla no es lineal. Use el método de mejor VAN.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>It is proven that no schedule keeps all the rules together.</source>
      <translation>Está demostrado que ningún plan cumple todas las restricciones a la vez.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>Raise its capacity, or what may be reclaimed and fed before then.</source>
      <translation>Aumente su capacidad, o lo que se puede remanejar y alimentar antes de ese período.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The time limit of {seconds:g} s ran out before a schedule was found that keeps every rule. Raise the limit, or leave it out.</source>
      <translation>El límite de tiempo de {seconds:g} s se agotó antes de encontrar un plan que cumpla todas las restricciones. Auméntelo o quítelo.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The relaxation does not prove that none exists: the penalised method cannot look ahead, so try the method for the best NPV.</source>
      <translation>La relajación no demuestra que no exista ninguno: el método penalizado no puede anticiparse, así que pruebe el método de mejor VAN.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The relaxation does not prove that none exists: more effort may find one.</source>
      <translation>La relajación no demuestra que no exista ninguno: con más esfuerzo podría encontrarse uno.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>Scheduling {blocks:,} of {total:,} blocks over {periods} periods.</source>
      <translation>Planificando {blocks:,} de {total:,} bloques en {periods} períodos.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>No plan was found that pays in these phases.</source>
      <translation>No se encontró un plan rentable con estas fases.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>The time limit of {seconds:g} s cut the search short. With more time the schedule may be better, and another run may give another one.</source>
      <translation>El límite de tiempo de {seconds:g} s interrumpió la búsqueda. Con más tiempo el plan podría ser mejor, y otra ejecución podría dar uno distinto.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>No period pays by itself, so the penalised method mines nothing, although the ultimate pit has value. The method for the best NPV strips waste ahead of buried ore.</source>
      <translation>Ningún período es rentable por sí solo, por lo que el método penalizado no extrae nada, aunque el pit final tiene valor. El método de mejor VAN adelanta la remoción de estéril para llegar al mineral cubierto.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>HiGHS is solving the whole model. This can take long; a time limit ends it.</source>
      <translation>HiGHS está resolviendo el modelo completo. Puede tardar mucho; un límite de tiempo lo detiene.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>{source}: {kind} with {blocks:,} blocks and {arcs:,} precedences. Periods: {periods}. Destinations: {destinations}.</source>
      <translation>{source}: {kind} con {blocks:,} bloques y {arcs:,} precedencias. Períodos: {periods}. Destinos: {destinations}.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Block {block} goes to a forbidden destination.</source>
      <translation>El bloque {block} va a un destino prohibido.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Block {block} is mined before block {needed}, which it needs.</source>
      <translation>El bloque {block} se extrae antes que el bloque {needed}, que debe precederlo.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>It is worth {npv:,.2f}, not {claimed:,.2f}.</source>
      <translation>Vale {npv:,.2f}, no {claimed:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>The schedule failed its check, so nothing was written. This is a fault in Pit Scheduler; please report it. {faults}</source>
      <translation>El plan no superó su verificación, por lo que no se escribió nada. Es un error de Pit Scheduler; por favor, repórtelo. {faults}</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Resource {number} comes to {total:,.2f} in period {period}, outside its limits.</source>
      <translation>El recurso {number} suma {total:,.2f} en el período {period}, fuera de sus límites.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>General side constraint {number} comes to {total:,.2f}, outside its limits.</source>
      <translation>La restricción adicional general {number} suma {total:,.2f}, fuera de sus límites.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Block {block} has a period or destination that does not exist.</source>
      <translation>El bloque {block} tiene un período o un destino que no existe.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/building.py" />
      <source>{rows:,} rows make {blocks:,} blocks of {size} at a rotation of {rotation:g}°, on {benches:,} benches, with {tonnes:,.0f} t of rock.</source>
      <translation>{rows:,} filas forman {blocks:,} bloques de {size} con una rotación de {rotation:g}°, en {benches:,} bancos, con {tonnes:,.0f} t de roca.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/building.py" />
      <source>Field "{field}" seems to be in feet, but the map unit is taken as metres. Set length_unit = "ft" or "m" under [blocks].</source>
      <translation>El campo "{field}" parece estar en pies, pero se supone que la unidad del mapa es el metro. Indique length_unit = "ft" o "m" en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/building.py" />
      <source>{source}: the model is one block thick along {axes}, so nothing tells the size that way, and tonnes from a density need it. Give size = [x, y, z] under [blocks].</source>
      <translation>{source}: el modelo tiene un solo bloque de espesor en {axes}, por lo que nada indica su tamaño en esa dirección, y se necesita para calcular el tonelaje a partir de la densidad. Indique size = [x, y, z] en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value} where a number is needed (rows at fault: {count:,}). Only a grade may be missing; fill these in.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value} donde se necesita un número (filas con error: {count:,}). Solo puede faltar una ley; complete estos valores.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a cost per tonne cannot be below zero. Write costs as positive numbers.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero un costo por tonelada no puede ser menor que cero. Escriba los costos como números positivos.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but {key} is a per cent from 0 to {most}.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero {key} es un porcentaje de 0 a {most}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>The values of {key} in field "{field}" are at most {highest:g}, and look like fractions. They are read as per cent: write 5, not 0.05.</source>
      <translation>Los valores de {key} en el campo "{field}" no pasan de {highest:g} y parecen fracciones. Se leen como porcentaje: escriba 5, no 0.05.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a grade cannot be negative (rows at fault: {count:,}). If that means “not estimated”, set missing = [{code:g}] or missing = "negative" under [blocks].</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero una ley no puede ser negativa (filas con error: {count:,}). Si significa “no estimado”, indique missing = [{code:g}] o missing = "negative" en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>Missing or empty grades in field "{field}", which count as zero: {count:,}.</source>
      <translation>Leyes faltantes o vacías en el campo "{field}", que cuentan como cero: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value} {unit}, which is above 100% metal. Check metals.{metal}.grade_unit, or list the value as missing under [blocks] if it means “not estimated”.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value} {unit}, que es más del 100% de metal. Revise metals.{metal}.grade_unit, o incluya el valor en la clave missing de [blocks] si significa “no estimado”.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a recovery is a per cent from 0 to 100.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero una recuperación es un porcentaje de 0 a 100.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>The recoveries in field "{field}" are at most {highest:g}, and look like fractions. They are read as per cent: write 88, not 0.88.</source>
      <translation>Las recuperaciones del campo "{field}" no pasan de {highest:g} y parecen fracciones. Se leen como porcentaje: escriba 88, no 0.88.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>No block has "{zone}" in field "{field}", so [slope.zones.{zone}] does nothing. Letter case counts. The field holds: {values}.</source>
      <translation>Ningún bloque tiene "{zone}" en el campo "{field}", por lo que [slope.zones.{zone}] no tiene efecto. Se distinguen mayúsculas y minúsculas. El campo contiene: {values}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a slope angle is in degrees, above 0 and at most 90.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero un ángulo de talud va en grados, mayor que 0 y como máximo 90.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>No block has {value} in field "{field}", which {key} lists. Letter case counts. The field holds: {values}.</source>
      <translation>Ningún bloque tiene en el campo "{field}" el valor {value}, que figura en {key}. Se distinguen mayúsculas y minúsculas. El campo contiene: {values}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>fill_density adds {blocks:,} blocks and {tonnes:,.0f} t of waste.</source>
      <translation>fill_density añade {blocks:,} bloques y {tonnes:,.0f} t de estéril.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>fill_density would add too many blocks, as the ground lies {depth:,.0f} benches above the deepest one. Check the slope angle and the topography's datum and unit, or merge cells with reblock under [blocks].</source>
      <translation>fill_density añadiría demasiados bloques, porque el terreno está {depth:,.0f} bancos por encima del más profundo. Revise el ángulo de talud y el datum y la unidad de la topografía, o agrupe celdas con reblock en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>{source}, {where}: field "{field}" holds {value}, yet "{mark}" is 1, which marks the barren waste that fill_density adds. If "{mark}" means something else in this model, rename that field.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero "{mark}" vale 1, lo que marca el estéril sin ley que añade fill_density. Si "{mark}" significa otra cosa en este modelo, cambie el nombre de ese campo.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>With no TOPOGRAPHY, waste is filled up to a level surface at {top:g}, the top of the highest block. Give a topography to pay for the real cover.</source>
      <translation>Sin TOPOGRAPHY, se rellena con estéril hasta una superficie horizontal en la cota {top:g}, el techo del bloque más alto. Indique una topografía para costear la sobrecarga real.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>The topography has a hole or ends within reach of the walls. Waste is filled up to {top:g} there, the highest ground known. Extend the raster to mend it.</source>
      <translation>La topografía tiene un hueco o se acaba dentro del alcance de las paredes. Allí se rellena con estéril hasta la cota {top:g}, la más alta conocida del terreno. Amplíe el ráster para corregirlo.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{source}: a line ends or forks at x {x:.2f}, y {y:.2f}, so it encloses no area. If it is the boundary of an area, close it, and do not buffer it: a buffer guards only the edge. If it is a road, a river or a pipeline, buffer it by the distance to keep.</source>
      <translation>{source}: una línea termina o se bifurca en x {x:.2f}, y {y:.2f}, por lo que no encierra un área. Si es el límite de un área, ciérrela y no le aplique un buffer: este solo protege el borde. Si es un camino, un río o un ducto, aplíquele un buffer con la distancia que se debe respetar.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{source} must hold polygons or closed lines, but has points. If they are the corners of an area, join them into a polygon. If each is a place to protect, buffer them by the distance to keep.</source>
      <translation>{source} debe contener polígonos o líneas cerradas, pero tiene puntos. Si son los vértices de un área, únalos en un polígono. Si cada uno es un lugar que proteger, aplíqueles un buffer con la distancia que se debe respetar.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{source} is in degrees, and the blocks have no CRS to reproject it to. Give the blocks their CRS. If both are on one mine grid, save it without a CRS.</source>
      <translation>{source} está en grados, y los bloques no tienen un SRC al que reproyectarla. Asigne a los bloques su SRC. Si ambos están en las mismas coordenadas locales de mina, guárdela sin SRC.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>Every block overlaps the keep-out areas, so nothing can be mined. If they are the lease, inside which mining is allowed, give the land around it instead.</source>
      <translation>Todos los bloques se superponen a las áreas de exclusión, por lo que no se puede extraer nada. Si esas áreas son la concesión, dentro de la cual se permite explotar, indique en su lugar el terreno que la rodea.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{count:,} blocks overlap the keep-out areas.</source>
      <translation>{count:,} bloques se superponen con las áreas de exclusión.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>No block overlaps the keep-out areas, so they change nothing. If some should, check the CRS of both layers.</source>
      <translation>Ningún bloque se superpone a las áreas de exclusión, por lo que no cambian nada. Si alguno debería, revise el SRC de ambas capas.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/merging.py" />
      <source>{source}: two blocks are in one cell: {rows}. Rows that repeat a place: {count:,}. If they are sub-blocks, name their size fields as sub_size under [blocks]; if they are on different benches, check z and size; if they are parts of one block, such as its ore and its waste, add them up into one row. Remove only true duplicates.</source>
      <translation>{source}: hay dos bloques en una misma celda: {rows}. Filas que repiten una posición: {count:,}. Si son subbloques, indique sus campos de tamaño con sub_size en [blocks]; si están en bancos distintos, revise z y size; si son partes de un bloque, como su mineral y su estéril, súmelas en una sola fila. Elimine solo los duplicados reales.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/merging.py" />
      <source>{source}: sub-blocks overlap, and fill {filled:.0%} of one cell: {rows}. Remove any parent that is listed beside its sub-blocks, and check sub_size under [blocks].</source>
      <translation>{source}: hay subbloques que se superponen y ocupan el {filled:.0%} de una celda: {rows}. Elimine todo bloque padre que figure junto a sus subbloques y revise sub_size en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>The model seems to hold only the ore body: {ore:.0%} of its tonnes are ore, and it fills {filled:.0%} of the box around it. Waste that is not in the model is not paid for, so the pit may look too good. Set fill_density under [blocks], and give a TOPOGRAPHY.</source>
      <translation>El modelo parece contener solo el cuerpo mineralizado: el {ore:.0%} de su tonelaje es mineral, y ocupa el {filled:.0%} de la caja que lo envuelve. El estéril que no está en el modelo no se costea, por lo que el pit puede parecer mejor de lo que es. Indique fill_density en [blocks] y una topografía en TOPOGRAPHY.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>The pit reaches the side of the model at {count:,} blocks. Its walls would go on outside, and waste that is not in the model is not paid for. Extend the model, or set fill_density under [blocks].</source>
      <translation>El pit llega al borde del modelo en {count:,} bloques. Sus paredes continuarían por fuera, y el estéril que no está en el modelo no se costea. Amplíe el modelo o indique fill_density en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>The pit reaches the floor of the model, at elevation {toe:g}. It might go deeper in a deeper model.</source>
      <translation>El pit llega al fondo del modelo, en la cota {toe:g}. Podría profundizar más con un modelo más profundo.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>{name} would take no block of the model. Check accepts and cutoff.</source>
      <translation>{name} no aceptaría ningún bloque del modelo. Revise accepts y cutoff.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>A block of {heaviest:,.0f} {unit} is heavier than {key}, which is at most {most:,.0f} {unit} a period (blocks that exceed it: {count:,}). Blocks are scheduled whole, so such a block never fits. Check the capacity's unit, or use smaller blocks.</source>
      <translation>Un bloque de {heaviest:,.0f} {unit} supera {key}, que es como máximo de {most:,.0f} {unit} por período (bloques que la superan: {count:,}). Los bloques se planifican enteros, por lo que un bloque así nunca cabe. Revise la unidad de la capacidad o use bloques más pequeños.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>the fill at {place}</source>
      <translation>el relleno en {place}</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{count:,} merged blocks would lie under a later phase, or under none, and so take the phase of the block above them.</source>
      <translation>{count:,} bloques agrupados quedarían bajo una fase posterior, o bajo roca sin fase, por lo que toman la fase del bloque que tienen encima.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a phase is a whole number from 1 up (rows at fault: {count:,}). Number the phases in the order of mining, and leave the field empty or 0 outside them.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero una fase es un número entero a partir de 1 (filas con error: {count:,}). Numere las fases en orden de explotación y deje el campo vacío o en 0 fuera de ellas.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{source}: no block has a phase in field "{field}", so nothing could be mined. Number the phases from 1, or set count under [phases] to have them designed.</source>
      <translation>{source}: ningún bloque tiene fase en el campo "{field}", por lo que no se podría extraer nada. Numere las fases desde 1, o indique count en [phases] para que se diseñen.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{count:,} blocks of {tonnes:,.0f} t leave their phase, because they lie in a keep-out area or need a block that does.</source>
      <translation>{count:,} bloques, con {tonnes:,.0f} t, salen de su fase porque están en un área de exclusión o requieren un bloque que lo está.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>The phases in field "{field}" are steeper than [slope]: the cones of {count:,} blocks hold {left:,} blocks of a later phase or of none. The design is trusted, so those need not be mined first. The first is above {rows}.</source>
      <translation>Las fases del campo "{field}" son más empinadas que [slope]: los conos de {count:,} bloques contienen {left:,} bloques de una fase posterior o sin fase. Se confía en el diseño, por lo que no hace falta extraerlos antes. El primero está sobre {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{source}: {lower} is in phase {phase}, directly beneath {upper}, which is in {later} (blocks under such an overhang: {count:,}). Put the rock above in the same phase or an earlier one, or the rock below in a later one.</source>
      <translation>{source}: {lower} está en la fase {phase}, justo debajo de {upper}, que está en {later} (bloques bajo un voladizo así: {count:,}). Ponga la roca de arriba en la misma fase o en una anterior, o la de abajo en una posterior.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>phase {number}</source>
      <translation>la fase {number}</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>no phase</source>
      <translation>ninguna fase</translation>
    </message>
    <message>
      <location filename="../solver/model/build/sample.py" />
      <source>The sample needs at least {count} blocks.</source>
      <translation>El ejemplo necesita al menos {count} bloques.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography has elevations such as {value:g} over {count:,} rows, as at x {x:.0f}, y {y:.0f}, while the rest of it lies from {low:g} to {high:g}. They cannot be this model's ground, and are taken as holes: those rows keep their rock there. If {value:g} means no data, declare it so in the raster. If not, mend the raster there.</source>
      <translation>La topografía tiene cotas como {value:g} sobre {count:,} filas, por ejemplo en x {x:.0f}, y {y:.0f}, mientras que el resto va de {low:g} a {high:g}. No pueden ser el terreno de este modelo y se toman como huecos: allí esas filas conservan su roca. Si {value:g} significa sin datos, declárelo así en el ráster. Si no, corrija el ráster en ese lugar.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>Check that the topography has the model's datum and unit for elevations.</source>
      <translation>Compruebe que la topografía use el datum y la unidad de cotas del modelo.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography removes {gone:,} rows and cuts {cut:,}.</source>
      <translation>La topografía elimina {gone:,} filas y recorta {cut:,}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography has no elevation anywhere over {source}, which lies around x {x:.0f}, y {y:.0f}. Check that both have the right CRS and cover the same ground, and that neither has x and y swapped.</source>
      <translation>La topografía no tiene ninguna cota sobre {source}, que está en torno a x {x:.0f}, y {y:.0f}. Compruebe que ambos tengan el SRC correcto y cubran el mismo terreno, y que ninguno tenga x e y intercambiadas.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>If the topography is in feet and the model in metres, multiply it by 0.3048 with the Raster calculator.</source>
      <translation>Si la topografía está en pies y el modelo en metros, multiplíquela por 0.3048 con la Calculadora ráster.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>If the topography is in metres and the model in feet, divide it by 0.3048 with the Raster calculator.</source>
      <translation>Si la topografía está en metros y el modelo en pies, divídala por 0.3048 con la Calculadora ráster.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography has a hole or ends over {count:,} rows. They keep their rock there: unknown ground is never taken for air. If some of them are air, fill the hole or extend the raster.</source>
      <translation>La topografía tiene un hueco o se acaba sobre {count:,} filas. Allí conservan su roca: el terreno desconocido nunca se toma por aire. Si algunas son aire, rellene el hueco o amplíe el ráster.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>Over {share:.1%} of the model the topography lies below its floor of {floor:g}, down to {low:g}. Whole columns of blocks are air there.</source>
      <translation>En el {share:.1%} del modelo, la topografía queda bajo su piso de {floor:g}, hasta la cota {low:g}. Allí hay columnas enteras de bloques que son aire.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>Over {share:.1%} of the model the topography lies well above its top of {top:g}, up to {high:g}. The rock between them is not in the model, so mining it costs nothing. If that cover is real, set fill_density under [blocks].</source>
      <translation>En el {share:.1%} del modelo, la topografía queda muy por encima de su techo de {top:g}, hasta la cota {high:g}. La roca entre ambos no está en el modelo, por lo que extraerla no cuesta nada. Si esa sobrecarga es real, indique fill_density en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography lies at least {cover:g} above the model's top of {top:g}, and all of that is filled with waste.</source>
      <translation>La topografía queda al menos {cover:g} sobre el techo del modelo, de {top:g}, y todo ese espacio se rellena con estéril.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography, at most {highest:g} high, lies below every block of {source}, which starts at {floor:g}.</source>
      <translation>La topografía, cuya cota máxima es {highest:g}, queda por debajo de todos los bloques de {source}, que empieza en {floor:g}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: field "{field}" holds {value}.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>Give tonnes or density under [blocks].</source>
      <translation>Indique tonnes o density en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but tonnes and densities must be numbers from zero up (rows at fault: {count:,}). If these rows are rock, fill them in. If they are all air, write 0, or add {code:g} to missing = […] under [blocks], which makes air of that code and of empty cells.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero los tonelajes y las densidades deben ser números desde cero (filas con error: {count:,}). Si estas filas son roca, complételas. Si todas son aire, escriba 0, o añada {code:g} a missing = […] en [blocks], lo que convierte en aire ese código y las celdas vacías.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}: field "{field}" is missing or zero in every row, so the model is all air. Name the field with the tonnes or density under [blocks].</source>
      <translation>{source}: el campo "{field}" no tiene valor o es cero en todas las filas, por lo que todo el modelo es aire. Indique en [blocks] el campo con el tonelaje o la densidad.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>Rows where field "{field}" is missing or empty, which count as air: {count:,}.</source>
      <translation>Filas con el campo "{field}" sin estimar o vacío, que cuentan como aire: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: this row has no tonnes or density, so it counts as air, but it lies under rock (such rows: {count:,}). If they are waste and not voids, fill in their weight, or the pit will look too good.</source>
      <translation>{source}, {where}: esta fila no tiene tonelaje ni densidad, por lo que cuenta como aire, pero está bajo roca (filas así: {count:,}). Si son estéril y no cavidades, complete su peso, o el pit parecerá mejor de lo que es.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: field "{field}" holds {value}, which is denser than rock with density_unit = "{unit}" (rows at fault: {count:,}). Correct these rows.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, que con density_unit = "{unit}" es más denso que la roca (filas con error: {count:,}). Corrija estas filas.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/language.py" />
      <source>1,000</source>
      <translation>1 000</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The model has {blocks:,} blocks, and the limit is {limit:,}. Merge cells with reblock = [2, 2, 1] under [blocks], or cut the model down to the area of the pit.</source>
      <translation>El modelo tiene {blocks:,} bloques y el límite es {limit:,}. Agrupe celdas con reblock = [2, 2, 1] en [blocks] o recorte el modelo al área del pit.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>schedule.periods is {periods:,}, and the limit is {limit}. Use longer periods.</source>
      <translation>schedule.periods es {periods:,} y el límite es {limit}. Use períodos más largos.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The blocks and their walls span {x:,.0f} × {y:,.0f} × {z:,.0f} cells, which is too many to hold. Check the block size and the coordinates, schedule distant deposits one at a time, or merge cells with reblock under [blocks].</source>
      <translation>Los bloques y sus paredes abarcan {x:,.0f} × {y:,.0f} × {z:,.0f} celdas, demasiadas para la memoria. Revise el tamaño de bloque y las coordenadas, planifique por separado los yacimientos distantes o agrupe celdas con reblock en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The slope's cone above one block holds about {cells:,.0f} cells, and the limit is {limit:,}. Check the angle, lower slope.benches, or merge cells with reblock = [2, 2, 1] under [blocks].</source>
      <translation>El cono de talud sobre un bloque contiene unas {cells:,.0f} celdas y el límite es {limit:,}. Revise el ángulo, reduzca slope.benches o agrupe celdas con reblock = [2, 2, 1] en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The slopes need about {needed:,.1f} GB of memory, and this machine has {memory:,.1f} GB. Lower slope.benches, or merge cells with reblock = [2, 2, 1] under [blocks].</source>
      <translation>Los taludes necesitan unos {needed:,.1f} GB de memoria y este equipo tiene {memory:,.1f} GB. Reduzca slope.benches o agrupe celdas con reblock = [2, 2, 1] en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The pit's {blocks:,} blocks times {periods} periods is over the limit of {limit:,}. Merge cells with reblock = [2, 2, 1] under [blocks], or use fewer periods.</source>
      <translation>Los {blocks:,} bloques del pit multiplicados por {periods} períodos superan el límite de {limit:,}. Agrupe celdas con reblock = [2, 2, 1] en [blocks] o use menos períodos.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>{blocks:,} blocks over {periods} periods need at least {needed:,.1f} GB of memory, and this machine has {memory:,.1f} GB. Merge cells with reblock = [2, 2, 1] under [blocks], or use fewer periods.</source>
      <translation>{blocks:,} bloques en {periods} períodos necesitan al menos {needed:,.1f} GB de memoria y este equipo tiene {memory:,.1f} GB. Agrupe celdas con reblock = [2, 2, 1] en [blocks] o use menos períodos.</translation>
    </message>
    <message>
      <location filename="../solver/model/data/density.py" />
      <source>With density_unit = "{unit}" that is {density:.4g} t/m³, which is unlike rock.</source>
      <translation>Con density_unit = "{unit}" equivale a {density:.4g} t/m³, lo que no es propio de una roca.</translation>
    </message>
    <message>
      <location filename="../solver/model/data/density.py" />
      <source>Correct it, or set density_unit under [blocks] to one of: {units}.</source>
      <translation>Corrija el valor, o indique en density_unit, en [blocks], una de estas unidades: {units}.</translation>
    </message>
    <message>
      <location filename="../solver/model/data/density.py" />
      <source>If it is in {unit}, set density_unit = "{unit}" under [blocks], which makes it {density:.3g} t/m³.</source>
      <translation>Si está en {unit}, indique density_unit = "{unit}" en [blocks], con lo que resulta {density:.3g} t/m³.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}: the coordinates are in degrees, such as {x:.6g}, {y:.6g}. Slopes and volumes need metres or feet: reproject the layer to a projected CRS, or name fields with mine coordinates as x and y under [blocks].</source>
      <translation>{source}: las coordenadas están en grados, como {x:.6g}, {y:.6g}. Los taludes y los volúmenes necesitan metros o pies: reproyecte la capa a un SRC proyectado, o indique campos con coordenadas de mina como x e y en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}: neither the geometry nor a field with a usual name gives the blocks' {axis} coordinate. If this is a table of results, choose the layer of blocks. Otherwise name the field with {axis} = "…" under [blocks] in the scenario, or bring the file in with Import block model. The fields are: {fields}.</source>
      <translation>{source}: ni la geometría ni un campo de nombre usual dan la coordenada {axis} de los bloques. Si es una tabla de resultados, elija la capa de bloques. Si no, indique el campo con {axis} = "…" en [blocks] del escenario, o lea el archivo con Importar modelo de bloques. Los campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}, {where}: the geometry is empty or has no {axis} coordinate. Correct the row, remove it, or name the coordinate fields under [blocks].</source>
      <translation>{source}, {where}: la geometría está vacía o no tiene coordenada {axis}. Corrija la fila, elimínela o indique los campos de coordenadas en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but the size of a sub-block must be above zero. Correct it, or name other fields as sub_size under [blocks].</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero el tamaño de un subbloque debe ser mayor que cero. Corríjalo o indique otros campos con sub_size en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>Fields "{field}" and "{other}" could both be the {axis} coordinate, and they differ. "{field}" is used; to choose, set {axis} under [blocks].</source>
      <translation>Tanto "{field}" como "{other}" podrían ser el campo de la coordenada {axis}, y difieren. Se usa "{field}"; para elegir, indique {axis} en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}, {where}: field "{field}" holds {value} where a coordinate belongs. Correct it. Remove the row only if it is not a block: a block that is left out counts as air.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value} donde debería haber una coordenada. Corríjalo. Elimine la fila solo si no es un bloque: un bloque omitido cuenta como aire.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/indices.py" />
      <source>With indices = true, give the block size as size under [blocks].</source>
      <translation>Con indices = true, indique el tamaño de bloque con size en [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/indices.py" />
      <source>The indices do not match the layer's geometry along {axis}, so each block is put at its index times the size. Check size and rotation under [blocks], and that levels count upward.</source>
      <translation>Los índices no coinciden con la geometría de la capa en {axis}, por lo que cada bloque se ubica en su índice multiplicado por el tamaño. Revise size y rotation en [blocks], y que los niveles se cuenten hacia arriba.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>{count:,} rows are sub-blocks of {size} blocks. No fields give their sizes, but only one set of sizes fills those blocks, and that is used.</source>
      <translation>{count:,} filas son subbloques de bloques de {size}. Ningún campo da sus tamaños, pero solo un conjunto de tamaños llena esos bloques, y se usa ese.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>{source} has no blocks. Check that the layer is not empty, and that its filter or selection leaves some features.</source>
      <translation>{source} no tiene bloques. Compruebe que la capa no esté vacía y que su filtro o selección deje algún objeto.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>The coordinates are coarsely rounded, as in single precision, so centroids may be {distance:.2g} from their cells' centres.</source>
      <translation>Las coordenadas tienen un redondeo grueso, como en precisión simple, por lo que los centroides pueden estar a {distance:.2g} del centro de su celda.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>{count:,} polygons are only part of a cell. Each is taken as a whole block, so give tonnes from a field if they hold less rock.</source>
      <translation>{count:,} polígonos son solo parte de una celda. Cada uno se toma como un bloque entero, así que indique el tonelaje con un campo si contienen menos roca.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>The blocks measure {size}, so some coordinates may count cells or benches. If so, set indices = true and size under [blocks]. Levels must count upward: for those that count from the top, use LEVELS_FROM_TOP in Import block model.</source>
      <translation>Los bloques miden {size}, por lo que algunas coordenadas podrían ser índices de celda o de banco. Si es así, indique indices = true y size en [blocks]. Los niveles deben contarse hacia arriba: si se cuentan desde arriba, use LEVELS_FROM_TOP en Importar modelo de bloques.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>The model is one block thick along {axis}, so nothing tells the size that way; {side:g} is assumed. Give size under [blocks] to set it.</source>
      <translation>El modelo tiene un solo bloque de espesor en {axis}, por lo que nada indica su tamaño en esa dirección; se supone {side:g}. Indique size en [blocks] para fijarlo.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>With a size of {side:g} along {axis}, hardly any blocks touch: most are {gap:g} apart, and the space between them counts as air. Check size under [blocks], or sub_size if the rows are sub-blocks.</source>
      <translation>Con un tamaño de {side:g} en {axis}, casi ningún bloque toca a otro: la mayoría está a {gap:g} de distancia, y el espacio entre ellos cuenta como aire. Revise size en [blocks], o sub_size si las filas son subbloques.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: the rows seem to be blocks of {size} and their sub-blocks, but the centroids do not tell the sizes of {count:,} rows: {rows}.</source>
      <translation>{source}: las filas parecen ser bloques de {size} y sus subbloques, pero los centroides no permiten deducir el tamaño de {count:,} filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: the centroids are unevenly spaced, as those of sub-blocks are. As blocks of {size}, which is all that fits them, they would not touch.</source>
      <translation>{source}: los centroides tienen un espaciamiento irregular, como el de los subbloques. Como bloques de {size}, el único tamaño que se les ajusta, no se tocarían.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>Export the model with each row's size, and name those three fields as sub_size under [blocks] (SUB_SIZE_FIELDS in Import block model). If the rows are all of one size after all, give that as size (SIZE_X, SIZE_Y and SIZE_Z), and correct mistyped ones.</source>
      <translation>Exporte el modelo con el tamaño de cada fila e indique esos tres campos con sub_size en [blocks] (SUB_SIZE_FIELDS en Importar modelo de bloques). Si en realidad todas las filas son del mismo tamaño, indíquelo con size (SIZE_X, SIZE_Y y SIZE_Z) y corrija las mal escritas.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: the grid is tilted by about {angle:.0f}°, so its layers are not level benches. Only a rotation about the vertical can be scheduled. In your mining program, regularise the model onto a grid with no dip or plunge, and export that.</source>
      <translation>{source}: la grilla está inclinada unos {angle:.0f}°, por lo que sus niveles no son bancos horizontales. Solo se puede planificar con una rotación en torno a la vertical. En su software minero, regularice el modelo a una grilla sin manteo ni buzamiento y expórtelo.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>With so many, the grid itself is likely wrong: check size and rotation under [blocks], and sub_size if the rows are sub-blocks.</source>
      <translation>Al ser tantas, es probable que el error esté en la propia grilla: revise size y rotation en [blocks], y sub_size si las filas son subbloques.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>These rows stay in the output, but count as air: they are never mined or paid for.</source>
      <translation>Estas filas permanecen en la salida, pero cuentan como aire: nunca se extraen ni se pagan.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>If they are sub-blocks, name their size fields as sub_size under [blocks]. If they are mistyped, correct them. Set off_grid = "skip" only for rows that are no part of the deposit: it makes air of them.</source>
      <translation>Si son subbloques, indique sus campos de tamaño con sub_size en [blocks]. Si están mal escritas, corríjalas. Use off_grid = "skip" solo para filas que no son parte del yacimiento: las convierte en aire.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: {count:,} of {total:,} rows are off the grid of {size} blocks at {rotation:g}°: {rows}.</source>
      <translation>{source}: {count:,} de {total:,} filas están fuera de la grilla de bloques de {size} a {rotation:g}°: {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: {count:,} of {total:,} rows are off the grid, far from all the others, as if a coordinate were mistyped: {rows}.</source>
      <translation>{source}: {count:,} de {total:,} filas están fuera de la grilla, lejos de todas las demás, como si una coordenada estuviera mal escrita: {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise plants.{plant}.capacity.</source>
      <translation>Aumente plants.{plant}.capacity.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Widen the range of {field} in plants.{plant}.blend, or lower the plant's minimum.</source>
      <translation>Amplíe el rango de {field} en plants.{plant}.blend o reduzca el mínimo de la planta.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise {key}, or lower the minimums.</source>
      <translation>Aumente {key} o reduzca los mínimos.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the capacity of plant {plant}</source>
      <translation>la capacidad de la planta {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>plants.{plant}.minimum holds in every period, as its last entry repeats: end the list with 0 before the ore runs out, and start it low while the cover is being stripped.</source>
      <translation>plants.{plant}.minimum rige en todos los períodos, porque su último valor se repite: termine la lista con 0 antes de que se agote el mineral, y comiéncela con valores bajos mientras se remueve la sobrecarga.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the lowest average {field} of {low:g} at plant {plant}</source>
      <translation>el promedio mínimo de {field} de {low:g} en la planta {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the highest average {field} of {high:g} at plant {plant}</source>
      <translation>el promedio máximo de {field} de {high:g} en la planta {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the capacity of limit {name}</source>
      <translation>la capacidad del límite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>limits.{name}.minimum holds in every period, as its last entry repeats: lower it, or end the list with 0.</source>
      <translation>limits.{name}.minimum rige en todos los períodos, porque su último valor se repite: redúzcalo o termine la lista con 0.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the total of limit {name}</source>
      <translation>el total del límite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum and capacity of plant {plant}</source>
      <translation>el mínimo y la capacidad de la planta {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum and capacity of limit {name}</source>
      <translation>el mínimo y la capacidad del límite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the mining capacity</source>
      <translation>la capacidad de mina</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise mining.capacity, or ask less of the plants in that period.</source>
      <translation>Aumente mining.capacity o exija menos a las plantas en ese período.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum feed of plant {plant}</source>
      <translation>la alimentación mínima de la planta {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum of limit {name}</source>
      <translation>el mínimo del límite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the refining capacity for {metal}</source>
      <translation>la capacidad de refinación de {metal}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise metals.{metal}.capacity, or lower the plants' minimums.</source>
      <translation>Aumente metals.{metal}.capacity o reduzca los mínimos de las plantas.</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>Whole blocks make the walls of [{key}] {low:.1f}° to {high:.1f}°: at most {steeper:.1f}° steeper and {flatter:.1f}° flatter than asked for.</source>
      <translation>Con bloques enteros, las paredes de [{key}] quedan entre {low:.1f}° y {high:.1f}°: como máximo {steeper:.1f}° más empinadas y {flatter:.1f}° más tendidas que lo pedido.</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>With slope.benches = {benches}, the walls of [{key}] are up to {change:.1f}° steeper than more benches would make them. Set benches = {enough} under [slope] to come within a degree.</source>
      <translation>Con slope.benches = {benches}, las paredes de [{key}] quedan hasta {change:.1f}° más empinadas que con más bancos. Indique benches = {enough} en [slope] para que la diferencia no pase de un grado.</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>{count:,} blocks have no slope, such as those of zone “{zone}”. Give [slope] an angle for them, or list their zones under [slope.zones].</source>
      <translation>{count:,} bloques no tienen talud, como los de la zona “{zone}”. Indique un ángulo para ellos en [slope] o enumere sus zonas en [slope.zones].</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>The {pattern} pattern makes walls of {x:.1f}° along the grid's x axis and {y:.1f}° along its y axis.</source>
      <translation>El patrón {pattern} da paredes de {x:.1f}° en el eje x de la grilla y de {y:.1f}° en su eje y.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The schedule keeps every rule. Its NPV is {npv:,.0f}.</source>
      <translation>El plan cumple todas las restricciones. Su VAN es {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The ultimate pit holds {blocks:,} blocks and {tonnes:,.0f} t, and is worth {value:,.0f} undiscounted.</source>
      <translation>El pit final contiene {blocks:,} bloques y {tonnes:,.0f} t, y vale {value:,.0f} sin descontar.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The scenario does not say how many phases to design. Give COUNT, or set count (and no field) under [phases].</source>
      <translation>El escenario no dice cuántas fases diseñar. Indique COUNT, o count (sin field) en [phases].</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>{fault} The first is {row}.</source>
      <translation>{fault} La primera es la {row}.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>More is broken than is listed here. The outputs show all of it.</source>
      <translation>Hay más incumplimientos que los enumerados aquí. Las salidas los muestran todos.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>Violations: {count:,}. As it stands, the NPV is {npv:,.0f}.</source>
      <translation>Incumplimientos: {count:,}. Tal como está el plan, el VAN es {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The scenario reads the field {name}, which the output keeps as {old}. Name {old} in your scenario file before you use that file on the output.</source>
      <translation>El escenario lee el campo {name}, que la salida conserva como {old}. Indique {old} en su archivo de escenario antes de usar ese archivo con la salida.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>"{first}" and "{other}" have the same NPV.</source>
      <translation>"{first}" y "{other}" tienen el mismo VAN.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Choose two schedules of one block model, with no filter or selection.</source>
      <translation>Elija dos planes de un mismo modelo de bloques, sin filtro ni selección.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Mined earlier</source>
      <translation>Extraído antes</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Mined later</source>
      <translation>Extraído después</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Added to the pit</source>
      <translation>Agregado al pit</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Dropped from the pit</source>
      <translation>Quitado del pit</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Sent elsewhere</source>
      <translation>Enviado a otro destino</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>In another phase</source>
      <translation>En otra fase</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Unchanged</source>
      <translation>Sin cambios</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>The NPV of "{other}" is {amount:,.0f} above that of "{first}".</source>
      <translation>El VAN de "{other}" supera en {amount:,.0f} al de "{first}".</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>The NPV of "{other}" is {amount:,.0f} below that of "{first}".</source>
      <translation>El VAN de "{other}" es inferior en {amount:,.0f} al de "{first}".</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>{first} has {count:,} blocks, and {other} has {other_count:,}.</source>
      <translation>{first} tiene {count:,} bloques, y {other} tiene {other_count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>The blocks of {first} and {other} are not in the same places, from {where} of the first.</source>
      <translation>Los bloques de {first} y {other} no están en las mismas posiciones, a partir de {where} del primero.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Rows edited since the plan was scheduled: {count:,}. Offending ones among them: {offending:,}.</source>
      <translation>Filas editadas desde que se generó el plan: {count:,}. De ellas, incumplen: {offending:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Slope</source>
      <translation>Talud</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Slope of a phase</source>
      <translation>Talud de una fase</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Benches of a phase</source>
      <translation>Bancos de una fase</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Blocks of filled-in waste, whose grades are unknown, sent to a plant or a stockpile: {count:,} (period {periods}).</source>
      <translation>Bloques de estéril de relleno, de leyes desconocidas, enviados a una planta o un acopio: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Blocks sent where {key} refuses their {fields}: {count:,} (period {periods}).</source>
      <translation>Bloques enviados adonde {key} rechaza su {fields}: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Stockpile {pile}, period {period}: {asked} t is reclaimed, but it holds {held} t at the period's start. Only that is counted.</source>
      <translation>Acopio {pile}, período {period}: se remanejan {asked} t, pero contiene {held} t al inicio del período. Solo se cuenta esa cantidad.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Blocks with {field} below the cut-off of {lowest:g}, sent to {plant} or its stockpiles: {count:,} (period {periods}).</source>
      <translation>Bloques con {field} bajo la ley de corte de {lowest:g}, enviados a {plant} o a sus acopios: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows whose period is not a whole number from 1 to {last}: {count:,}. They count as never mined.</source>
      <translation>Filas cuyo período no es un número entero de 1 a {last}: {count:,}. Cuentan como no extraídas.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows that have a period but lie off the grid or above the ground: {count:,}. They count as never mined.</source>
      <translation>Filas que tienen período, pero están fuera de la grilla o por encima del terreno: {count:,}. Cuentan como no extraídas.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>It has a period, but it lies off the grid or above the ground.</source>
      <translation>Tiene período, pero está fuera de la grilla o por encima del terreno.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows whose destination is not one of {known}: {count:,}. They count as waste.</source>
      <translation>Filas cuyo destino no es ninguno de {known}: {count:,}. Cuentan como estéril.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows that differ in period or destination from the rest of their block: {count:,}. A block is mined whole, so it follows most of its tonnes.</source>
      <translation>Filas que difieren del resto de su bloque en período o destino: {count:,}. Un bloque se extrae entero, por lo que sigue a la mayor parte de su tonelaje.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows that differ in phase from the rest of their block: {count:,}. A block is mined whole, so it follows most of its tonnes.</source>
      <translation>Filas con una fase distinta de la del resto de su bloque: {count:,}. Un bloque se extrae entero, por lo que sigue a la mayor parte de su tonelaje.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Its period, {text}, is not a whole number from 1 to {last}.</source>
      <translation>Su período, {text}, no es un número entero de 1 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Its destination, {text}, is not one of {known}.</source>
      <translation>Su destino, {text}, no es ninguno de {known}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>It has a period but no destination.</source>
      <translation>Tiene período, pero no destino.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Most of its block is never mined, and a block is mined whole.</source>
      <translation>La mayor parte de su bloque nunca se extrae, y un bloque se extrae entero.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Most of its block goes to {destination} in period {period}, and a block is mined whole.</source>
      <translation>La mayor parte de su bloque va a {destination} en el período {period}, y un bloque se extrae entero.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>{source} has no field "{field}", so its phases cannot be checked. Name the field that holds them in place of count under [phases], or remove that section.</source>
      <translation>{source} no tiene el campo "{field}", por lo que no se pueden verificar sus fases. Indique en [phases] el campo que las contiene, en lugar de count, o quite esa sección.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Most of its block is in another phase, and a block is mined whole.</source>
      <translation>La mayor parte de su bloque está en otra fase, y un bloque se extrae entero.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>{source} has no field {field}, so it holds no schedule to check. Choose a scheduled layer, or name its period and destination fields. Its fields are: {fields}.</source>
      <translation>{source} no tiene el campo {field}, por lo que no contiene un plan que verificar. Elija una capa planificada o indique sus campos de período y de destino. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined after the last period, {last}, and so left out of the NPV: {count:,}.</source>
      <translation>Bloques extraídos después del último período, {last}, y por ello excluidos del VAN: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>{tonnes:,.0f} t is reclaimed after the last period, {last}, and so left out of the NPV.</source>
      <translation>Se remanejan {tonnes:,.0f} t después del último período, el {last}, por lo que quedan fuera del VAN.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined before one that the slope needs out first: {count:,} (period {periods}).</source>
      <translation>Bloques extraídos antes que otro que el talud exige extraer primero: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined in a keep-out area: {count:,} (period {periods}).</source>
      <translation>Bloques extraídos en un área de exclusión: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Columns that sink by more than the limit of {most} in period {period}: {count:,}. The fastest sinks by {deepest} blocks.</source>
      <translation>Columnas que profundizan más que el límite de {most} en el período {period}: {count:,}. La más rápida profundiza {deepest} bloques.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined before the next one up their column: {count:,} (period {periods}).</source>
      <translation>Bloques extraídos antes que el siguiente hacia arriba en su columna: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>{rule}, period {period}: {level} is above the limit of {bound}.</source>
      <translation>{rule}, período {period}: {level} está por encima del límite de {bound}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>{rule}, period {period}: {level} is below the limit of {bound}.</source>
      <translation>{rule}, período {period}: {level} está por debajo del límite de {bound}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Capacity of {plant}</source>
      <translation>Capacidad de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Minimum feed of {plant}</source>
      <translation>Alimentación mínima de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Refining capacity for {metal}</source>
      <translation>Capacidad de refinación de {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Minimum of {limit}</source>
      <translation>Mínimo de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Lowest blend of {field} at {plant}</source>
      <translation>Mínimo de {field} en la mezcla de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Highest blend of {field} at {plant}</source>
      <translation>Máximo de {field} en la mezcla de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Capacity of {limit}</source>
      <translation>Capacidad de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Total of {limit}</source>
      <translation>Total de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Capacity of stockpile {pile}</source>
      <translation>Capacidad del acopio {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Reclaim rate of {pile}</source>
      <translation>Capacidad de remanejo de {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Blocks mined that are in no phase: {count:,} (period {periods}).</source>
      <translation>Bloques extraídos que no están en ninguna fase: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>There is a phase {number}, and phases.count allows {count}.</source>
      <translation>Hay una fase {number}, y phases.count permite {count}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Blocks whose cone holds rock of a later phase, or of none: {count:,} (phase {numbers}). To have your own design trusted over the cones, set field in place of count under [phases].</source>
      <translation>Bloques cuyo cono contiene roca de una fase posterior o sin fase: {count:,} (fase {numbers}). Para que su propio diseño prevalezca sobre los conos, indique field en lugar de count en [phases].</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Period {period} mines from {count} benches of phase {phase}, and phases.max_benches allows {most}.</source>
      <translation>El período {period} explota {count} bancos de la fase {phase}, y phases.max_benches permite {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Period {period} mines from {count} phases ({numbers}), and phases.max_active allows {most}.</source>
      <translation>El período {period} explota {count} fases ({numbers}), y phases.max_active permite {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Phase {phase} begins bench {toe:g} in period {period}, but phase {other} never finishes bench {other_toe:g}, which must come first ({rule}).</source>
      <translation>La fase {phase} inicia el banco {toe:g} en el período {period}, pero la fase {other} nunca termina el banco {other_toe:g}, que debe ir antes ({rule}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Phase {phase} begins bench {toe:g} in period {period}, but only in period {ready} does phase {other} finish bench {other_toe:g}, which must come first ({rule}).</source>
      <translation>La fase {phase} inicia el banco {toe:g} en el período {period}, pero solo en el período {ready} la fase {other} termina el banco {other_toe:g}, que debe ir antes ({rule}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>RECLAIM: {source}, {where}: field "{field}" holds {value}. Give each row a period of its own, as a whole number from 1.</source>
      <translation>RECLAIM: {source}, {where}: el campo "{field}" contiene {value}. Asigne a cada fila un período propio, como número entero a partir de 1.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>RECLAIM: {source} has no field "{field}". Give the period table of the schedule, or add that field. Its fields are: {fields}.</source>
      <translation>RECLAIM: {source} no tiene el campo "{field}". Indique la tabla de períodos del plan o añada ese campo. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>RECLAIM: {source}, {where}: field "{field}" holds {value}, but reclaimed tonnes are a number from zero up.</source>
      <translation>RECLAIM: {source}, {where}: el campo "{field}" contiene {value}, pero el tonelaje remanejado es un número desde cero.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>{source} sends blocks to stockpile {pile}, but does not carry the tonnes that are reclaimed. Give the schedule's period table as RECLAIM: a table with the fields "period" and "reclaimed_{pile}".</source>
      <translation>{source} envía bloques al acopio {pile}, pero no guarda el tonelaje remanejado. Indique como RECLAIM la tabla de períodos del plan: una tabla con los campos "period" y "reclaimed_{pile}".</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>Nothing says what is reclaimed from stockpile {pile}, so its opening stock is never fed. Give a period table as RECLAIM to change that.</source>
      <translation>Nada indica cuánto se remaneja del acopio {pile}, por lo que su stock inicial nunca se alimenta. Para cambiarlo, indique una tabla de períodos como RECLAIM.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The schedule failed the final check, so nothing was written. {what} This is a fault in Pit Scheduler, not in your data: please report it, with the scenario.</source>
      <translation>El plan no superó la verificación final, por lo que no se escribió nada. {what} Es un error de Pit Scheduler, no de sus datos: por favor, repórtelo junto con el escenario.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>A block has a period but no destination, or the reverse.</source>
      <translation>Un bloque tiene período pero no destino, o al revés.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The reclaimed tonnes are not a number from zero up for each period.</source>
      <translation>El tonelaje remanejado no es un número desde cero en cada período.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>A phase has a number below zero.</source>
      <translation>Una fase tiene un número negativo.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The search gives an NPV of {found:,.2f}, and the check {npv:,.2f}.</source>
      <translation>La búsqueda da un VAN de {found:,.2f} y la verificación, de {npv:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The upper bound, {bound:,.2f}, is below the NPV, {npv:,.2f}.</source>
      <translation>La cota superior, {bound:,.2f}, es menor que el VAN, {npv:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/violation.py" />
      <source>It lies under the block at {place}, which is never mined.</source>
      <translation>Está bajo el bloque ubicado en {place}, que nunca se extrae.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/violation.py" />
      <source>It lies under the block at {place}, which is not mined until period {period}.</source>
      <translation>Está bajo el bloque ubicado en {place}, que no se extrae hasta el período {period}.</translation>
    </message>
    <message>
      <location filename="../solver/results/common/figures.py" />
      <source>{amount} million</source>
      <translation>{amount} millones</translation>
    </message>
    <message>
      <location filename="../solver/results/common/rows.py" />
      <source>The input holds an earlier schedule, whose fields are replaced.</source>
      <translation>La entrada contiene un plan anterior, cuyos campos se reemplazan.</translation>
    </message>
    <message>
      <location filename="../solver/results/common/rows.py" />
      <source>The input's field {name} is kept as {old}.</source>
      <translation>El campo {name} de la entrada se conserva como {old}.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/surfaces.py" />
      <source>End of period {period}</source>
      <translation>Final del período {period}</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/surfaces.py" />
      <source>The surfaces would have {pixels:,} by {lines:,} pixels, which is too many. Select the blocks around one pit, and run this on the selection.</source>
      <translation>Las superficies tendrían {pixels:,} por {lines:,} píxeles, que son demasiados. Seleccione los bloques en torno a un solo pit y ejecute el algoritmo sobre la selección.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/surfaces.py" />
      <source>End of phase {phase}</source>
      <translation>Final de la fase {phase}</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>Mined</source>
      <translation>Extraído</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>In either pit</source>
      <translation>En alguno de los pits</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>In the shells</source>
      <translation>En los pits anidados</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>With a grade</source>
      <translation>Con ley</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>Left in phases</source>
      <translation>Remanente en fases</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>In phases</source>
      <translation>En fases</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/weighing.py" />
      <source>{source} carries no scenario and has no field called tonnes, so its tonnes are unknown. Give the scenario file to have them.</source>
      <translation>{source} no lleva escenario ni tiene un campo llamado tonnes, por lo que se desconoce su tonelaje. Indique el archivo de escenario para obtenerlo.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/weighing.py" />
      <source>With no scenario, tonnes are from field "{field}".</source>
      <translation>Al no haber escenario, el tonelaje se toma del campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source} has no field {field}, so it has no phases. Make them with Design phases or Phases from surfaces, or schedule with count under [phases].</source>
      <translation>{source} no tiene el campo {field}, por lo que no tiene fases. Genérelas con Diseñar fases o Fases desde superficies, o planifique con count en [phases].</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>No block of {source} has a phase in field "{field}", so there is no pit to draw.</source>
      <translation>Ningún bloque de {source} tiene fase en el campo "{field}", por lo que no hay un pit que dibujar.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source} has no periods, so its phases are shown.</source>
      <translation>{source} no tiene períodos, por lo que se muestran sus fases.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>No block of {source} has a period, so there is no pit to draw. The schedule's log says why nothing was mined.</source>
      <translation>Ningún bloque de {source} tiene período, por lo que no hay pit que dibujar. El registro de la planificación explica por qué no se extrajo nada.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source} has no field {field}, so it holds no schedule. Choose the output of Schedule or of Study, or a layer with phases. Its fields are: {fields}.</source>
      <translation>{source} no tiene el campo {field}, por lo que no contiene un plan. Elija la salida de Planificar o de un estudio, o una capa con fases. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a period is a whole number from 1 to {last}. Leave it empty for a block that is never mined.</source>
      <translation>{source}, {where}: el campo "{field}" contiene {value}, pero un período es un número entero de 1 a {last}. Déjelo vacío para un bloque que nunca se extrae.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{count:,} rows have a period but lie off the grid or above the ground. They are left out.</source>
      <translation>{count:,} filas tienen período, pero están fuera de la grilla o por encima del terreno. Se omiten.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source}, {where}: the block has a period but no destination. Give it the name of a plant or a stockpile, or waste.</source>
      <translation>{source}, {where}: el bloque tiene período, pero no destino. Asígnele el nombre de una planta o de un acopio, o waste (estéril).</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>In {count:,} blocks the rows differ in period or destination, though a block is mined whole. Each row's tonnes count as entered, at its block's grade. Check schedule names the rows.</source>
      <translation>En {count:,} bloques, las filas difieren en período o destino, aunque un bloque se extrae entero. El tonelaje de cada fila cuenta tal como se ingresó, con la ley de su bloque. Verificar plan identifica las filas.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>Field "{field}" does not hold phases, so none are shown.</source>
      <translation>El campo "{field}" no contiene fases, por lo que no se muestra ninguna.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>The destination {name} is not in the scenario. Its blocks count as ore.</source>
      <translation>El destino {name} no está en el escenario. Sus bloques cuentan como mineral.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousand million {unit}</source>
      <translation>miles de millones de {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousand millions</source>
      <translation>miles de millones</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>million {unit}</source>
      <translation>millones de {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>millions</source>
      <translation>millones</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousand {unit}</source>
      <translation>miles de {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousands</source>
      <translation>miles</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>not set</source>
      <translation>sin definir</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Output of {metal}</source>
      <translation>Producción de {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Key</source>
      <translation>Clave</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Share</source>
      <translation>Proporción</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Cumulative NPV</source>
      <translation>VAN acumulado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Cash flow</source>
      <translation>Flujo de caja</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Grade of {metal} at {plant}</source>
      <translation>Ley de {metal} en {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Feed to {plant}</source>
      <translation>Alimentación a {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Stock in {pile}</source>
      <translation>Stock en {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Tonnes, on the left ({unit})</source>
      <translation>Tonelaje, a la izquierda ({unit})</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Average grade, on the right ({unit})</source>
      <translation>Ley media, a la derecha ({unit})</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Cut-off ({field})</source>
      <translation>Ley de corte ({field})</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Tonnes and grade at or above the cut-off</source>
      <translation>Tonelaje y ley media desde la ley de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>t × grade</source>
      <translation>t × ley</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Contained metal</source>
      <translation>Metal contenido</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Average grade</source>
      <translation>Ley media</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>No class</source>
      <translation>Sin categoría</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Tonnes by class</source>
      <translation>Tonelaje por categoría</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Grade by class</source>
      <translation>Ley por categoría</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>0, penalised</source>
      <translation>0, penalizado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>1, best NPV</source>
      <translation>1, mejor VAN</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>2, exact</source>
      <translation>2, exacto</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>0, quick</source>
      <translation>0, rápido</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>1, normal</source>
      <translation>1, normal</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>2, thorough</source>
      <translation>2, exhaustivo</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>Time limit</source>
      <translation>Límite de tiempo</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/phase_charts.py" />
      <source>elevation in {unit}</source>
      <translation>cota en {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/phase_charts.py" />
      <source>Tonnes mined by phase</source>
      <translation>Tonelaje extraído por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/phase_charts.py" />
      <source>Bench being mined in each phase</source>
      <translation>Banco en explotación en cada fase</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/pit_model.py" />
      <source>Before mining</source>
      <translation>Antes de la explotación</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>{life} of {periods} periods</source>
      <translation>{life} de {periods} períodos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>at most {amount} more</source>
      <translation>como máximo {amount} más</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Net present value (NPV)</source>
      <translation>Valor actual neto (VAN)</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>No upper bound was worked out, so this run does not say how much better another schedule could be.</source>
      <translation>No se calculó la cota superior, por lo que esta ejecución no indica cuánto mejor podría ser otro plan.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The phases were given, so the upper bound is also the bound in these phases. Another design could be worth more.</source>
      <translation>Las fases venían dadas, por lo que la cota superior es también la cota con estas fases. Otro diseño podría valer más.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The phases are those of field "{field}".</source>
      <translation>Las fases son las del campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The phases were designed for this scenario, which allows {count}.</source>
      <translation>Las fases se diseñaron para este escenario, que permite {count}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most benches of one phase in a period is {most}.</source>
      <translation>El máximo de bancos de una fase en un período es {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most phases that are mined in a period is {most}.</source>
      <translation>El máximo de fases explotadas en un período es {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The least lead of a phase over the next, in benches, is {lead}.</source>
      <translation>El desfase mínimo entre una fase y la siguiente, en bancos, es {lead}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most lead of a phase over the next, in benches, is {lead}.</source>
      <translation>El desfase máximo entre una fase y la siguiente, en bancos, es {lead}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Rock above the topography is taken as gone.</source>
      <translation>La roca por encima de la topografía se da por inexistente.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The keep-out areas hold {tonnes} t of the model, and none of it is mined.</source>
      <translation>Las áreas de exclusión contienen {tonnes} t del modelo, de las que no se extrae nada.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>{tonnes} t of the waste mined is in blocks that were filled in around the model.</source>
      <translation>{tonnes} t del estéril extraído están en bloques de relleno añadidos alrededor del modelo.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Haulage adds {cost:g} a tonne for each {unit} below elevation {level:g}.</source>
      <translation>El transporte añade {cost:g} por tonelada por cada {unit} bajo la cota {level:g}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most blocks that a column may sink in a period is {most}.</source>
      <translation>El máximo de bloques que una columna puede profundizar en un período es {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>After ore loss and dilution, the {ore} t of ore that is mined gives {delivered} t.</source>
      <translation>Tras la pérdida de mineral y la dilución, las {ore} t de mineral extraído dan {delivered} t.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>{share}% of the tonnes are mined with the working width of {width:g} {unit}, which is a target and not a rule.</source>
      <translation>El {share}% del tonelaje se extrae con el ancho operativo de {width:g} {unit}, que es una meta y no una restricción.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Mine life</source>
      <translation>Vida de la mina</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The NPV meets the upper bound: it is proven that no schedule under this scenario is worth more.</source>
      <translation>El VAN alcanza la cota superior: está demostrado que, en este escenario, ningún plan vale más.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Gap</source>
      <translation>Brecha</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>It is proven that no schedule under this scenario can be worth more than {bound}. So even a perfect one would add at most {amount} to this plan. The bound may be out of reach, so the true shortfall may be smaller.</source>
      <translation>Está demostrado que, en este escenario, ningún plan puede valer más de {bound}. Por tanto, incluso uno perfecto añadiría como máximo {amount} a este plan. La cota puede ser inalcanzable, así que la diferencia real puede ser menor.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>It is proven that no schedule in these phases can be worth more than {in_phases}, so a better sequence would add at most {amount}. The upper bound holds for any design of phases at all, and the gap is the distance to it. The {rest} between the two bounds is the cost of mining in phases, together with whatever a better design might win back.</source>
      <translation>Está demostrado que ningún plan con estas fases puede valer más de {in_phases}, por lo que una secuencia mejor añadiría como máximo {amount}. La cota superior vale para cualquier diseño de fases, y la brecha es la distancia hasta ella. La diferencia de {rest} entre ambas cotas es el costo de explotar por fases, junto con lo que un diseño mejor pudiera recuperar.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash flow and cumulative NPV</source>
      <translation>Flujo de caja y VAN acumulado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>The richest bench, toe {toe}</source>
      <translation>El banco más rico, con pata en {toe}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Tonnes by destination</source>
      <translation>Tonelaje por destino</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash flow after tax</source>
      <translation>Flujo de caja después de impuestos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash flow, undiscounted</source>
      <translation>Flujo de caja, sin descontar</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>The phases on the richest bench</source>
      <translation>Las fases en el banco más rico</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Tax</source>
      <translation>Impuesto</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash outflow</source>
      <translation>Flujo de caja negativo</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cumulative NPV after tax</source>
      <translation>VAN acumulado después de impuestos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Reclaimed from {pile}</source>
      <translation>Remanejado desde {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>net smelter return a tonne</source>
      <translation>retorno neto de fundición por tonelada</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cut-off policy at {plant}</source>
      <translation>Política de leyes de corte en {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Lowest fed directly</source>
      <translation>Mínimo en alimentación directa</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>When the ground is opened</source>
      <translation>Cuándo se abre el terreno</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Section A–B by period</source>
      <translation>Sección A–B por período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Section A–B by destination</source>
      <translation>Sección A–B por destino</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Head grade</source>
      <translation>Ley de cabeza</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Average</source>
      <translation>Promedio</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Lowest grade fed</source>
      <translation>Menor ley alimentada</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Blend of {field} at {plant}</source>
      <translation>Mezcla de {field} en {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Metal refined</source>
      <translation>Metal refinado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Lowest stocked</source>
      <translation>Mínimo acopiado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>At the period's end</source>
      <translation>Al final del período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>The phases at the surface</source>
      <translation>Las fases en la superficie</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Section A–B by phase</source>
      <translation>Sección A–B por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Direct feed</source>
      <translation>Alimentación directa</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Feed</source>
      <translation>Alimentación</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>In the period</source>
      <translation>En el período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Limit {limit}</source>
      <translation>Límite {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>So far</source>
      <translation>Acumulado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>No limit is reached</source>
      <translation>No se alcanza ningún límite</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>Limited by</source>
      <translation>Limitado por</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>NPV of {step} more</source>
      <translation>VAN de {step} más</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>NPV of {step} less</source>
      <translation>VAN de {step} menos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>shell {number}, at factor {factor:g}</source>
      <translation>pit {number}, con factor {factor:g}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Shell, with its revenue factor</source>
      <translation>Pit, con su factor de ingreso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Value, pit by pit</source>
      <translation>Valor, pit a pit</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Undiscounted</source>
      <translation>Sin descontar</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Best case, discounted</source>
      <translation>Mejor caso, descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Worst case, discounted</source>
      <translation>Peor caso, descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Ore and waste, pit by pit</source>
      <translation>Mineral y estéril, pit a pit</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Shell</source>
      <translation>Pit</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Highest best case</source>
      <translation>Máximo del mejor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Highest worst case</source>
      <translation>Máximo del peor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Highest undiscounted value</source>
      <translation>Máximo valor sin descontar</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>The shells at the surface</source>
      <translation>Los pits anidados en la superficie</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Section A–B by shell</source>
      <translation>Sección A–B por pit anidado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Revenue factor</source>
      <translation>Factor de ingreso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Best case</source>
      <translation>Mejor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Worst case</source>
      <translation>Peor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Life, best case</source>
      <translation>Vida, mejor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Life, worst case</source>
      <translation>Vida, peor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Strip ratio</source>
      <translation>Razón estéril/mineral</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>waste : ore</source>
      <translation>estéril : mineral</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Head grade, {metal}</source>
      <translation>Ley de cabeza, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Two plans compared</source>
      <translation>Comparación de dos planes</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Each plan is valued as it stands. A difference is the second plan less the first.</source>
      <translation>Cada plan se valoriza tal como está. Cada diferencia es el segundo plan menos el primero.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Where the scenarios differ</source>
      <translation>En qué difieren los escenarios</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Both plans are valued under the same scenario.</source>
      <translation>Ambos planes se valorizan con el mismo escenario.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Totals</source>
      <translation>Totales</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Period by period</source>
      <translation>Período a período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>What the second plan does with each block</source>
      <translation>Qué hace el segundo plan con cada bloque</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>The same, by the period in which the first plan mines it</source>
      <translation>Lo mismo, según el período en que lo extrae el primer plan</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/grade_tonnage.html" />
      <source>This counts the model's blocks as they lie: in no pit, and before ore loss and dilution. It is not a Mineral Resource, which only a qualified person can state.</source>
      <translation>Se cuentan los bloques del modelo in situ: sin limitarse a un pit y antes de pérdida de mineral y dilución. No es un Recurso Mineral, que solo una persona calificada puede declarar.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/grade_tonnage.html" />
      <source>At or above each cut-off</source>
      <translation>Desde cada ley de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>Read the warnings ({count}) before relying on these figures.</source>
      <translation>Lea las advertencias ({count}) antes de confiar en estas cifras.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>The run gave no warnings.</source>
      <translation>La ejecución no dio advertencias.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>To reproduce this</source>
      <translation>Para reproducir este resultado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>Run Pit Scheduler {version} on this block model: {source}</source>
      <translation>Ejecute Pit Scheduler {version} con este modelo de bloques: {source}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>A topography raster was given, and must be given again.</source>
      <translation>Se indicó un ráster de topografía, que debe indicarse de nuevo.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>Keep-out areas were given, and must be given again.</source>
      <translation>Se indicaron áreas de exclusión, que deben indicarse de nuevo.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>This is the scenario as it was run. Save it as a .toml file.</source>
      <translation>Este es el escenario tal como se ejecutó. Guárdelo como archivo .toml.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>The pit in 3D</source>
      <translation>El pit en 3D</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Drag to turn it, with Shift to move it. Click it, then scroll to zoom.</source>
      <translation>Arrastre para girarlo, y con Mayús para moverlo. Haga clic en él y use la rueda para el zoom.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Play</source>
      <translation>Reproducir</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Step by</source>
      <translation>Avanzar por</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Colour by</source>
      <translation>Colorear por</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>seen from the south-south-west</source>
      <translation>visto desde el sursuroeste</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>It is to scale. Each wall and floor has the colour of the mining that laid it bare.</source>
      <translation>Está a escala. Cada pared y piso tiene el color de la extracción que lo dejó expuesto.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>To keep this page small, it shows one column of blocks in {every} each way.</source>
      <translation>Para aligerar esta página, se muestra una de cada {every} columnas de bloques en cada dirección.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Life-of-mine schedule</source>
      <translation>Plan de vida de la mina</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>This plan mines nothing. The warnings say why.</source>
      <translation>Este plan no extrae nada. Las advertencias explican por qué.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The plan has passed a separate check of every rule in the scenario.</source>
      <translation>El plan superó una verificación aparte de todas las restricciones del escenario.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The pit</source>
      <translation>El pit</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Could a fleet follow it?</source>
      <translation>¿Podría seguirlo una flota?</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>A cut is a set of blocks of one bench, phase and period that join side by side.</source>
      <translation>Un corte es un conjunto de bloques contiguos de un mismo banco, fase y período.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Feed, grades and metal</source>
      <translation>Alimentación, leyes y metal</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Cut-offs and stockpiles</source>
      <translation>Leyes de corte y acopios</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Cut-offs</source>
      <translation>Leyes de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The scheduler sends each block where it adds most to the NPV, so a cut-off here is a result: the poorest block that went that way in the period. With one metal it is a grade, before dilution. With several it is the net smelter return (NSR): what a tonne fed earns after recovery, refining and royalty.</source>
      <translation>El planificador envía cada bloque adonde más aporta al VAN, por lo que aquí la ley de corte es un resultado: el bloque más pobre que fue a ese destino en el período. Con un metal es una ley, antes de la dilución. Con varios es el retorno neto de fundición (NSR): lo que rinde una tonelada alimentada tras recuperación, refinación y regalía.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The plan does not use stockpile {pile}.</source>
      <translation>El plan no usa el acopio {pile}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>What limits the plan</source>
      <translation>Qué limita el plan</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The figures say how much NPV it would add to ease a limit by one unit in one period. They are the prices in the relaxation, which is the simpler problem behind the bound. They hold for small changes, and rank where more capacity would pay; to value a large change, schedule it.</source>
      <translation>Las cifras indican cuánto VAN añadiría holgar un límite en una unidad en un período. Son los precios de la relajación, el problema más simple del que sale la cota. Valen para cambios pequeños y ordenan dónde convendría más capacidad; para valorizar un cambio grande, planifíquelo.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>What more capacity would be worth comes with the upper bound, which this run did not work out.</source>
      <translation>El valor de una mayor capacidad se obtiene con la cota superior, que no se calculó en esta ejecución.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Pit by pit</source>
      <translation>Pit a pit</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Every shell is empty. The warnings say why.</source>
      <translation>Todos los pits anidados están vacíos. Las advertencias explican por qué.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Each shell is the ultimate pit with the last period's prices multiplied by its revenue factor. Every pit is then valued at those prices in full. The best case mines the shells one after another, and the worst case mines the whole pit bench by bench. A final pit is usually chosen between their two peaks.</source>
      <translation>Cada pit anidado es el pit final con los precios del último período multiplicados por su factor de ingreso. Luego, cada pit se valoriza a esos precios sin aplicar el factor. El mejor caso extrae los pits uno tras otro, y el peor caso extrae el pit completo banco a banco. El pit final suele elegirse entre los máximos de ambos.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Both cases run as fast as the capacities allow, for as many periods as it takes, and are discounted at {rate:g}% a period. They are a guide, not a schedule: they ignore minimums, blends, sinking and width.</source>
      <translation>Ambos casos avanzan tan rápido como lo permiten las capacidades, durante los períodos que hagan falta, y se descuentan al {rate:g}% por período. Son una guía, no un plan: ignoran los mínimos, las mezclas, la profundización y el ancho.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>The pit-by-pit table</source>
      <translation>La tabla pit a pit</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>{source} · cases: {count:,} · varied: {keys}</source>
      <translation>{source} · casos: {count:,} · se varía: {keys}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Each case was scheduled anew, as if its prices and grades were known from the start, and every case counts as equally likely. The base plan is the base scenario's own schedule, valued unchanged under each case: that is the risk of committing to it today.</source>
      <translation>Cada caso se planificó de nuevo, como si sus precios y leyes se conocieran desde el inicio, y todos los casos se consideran equiprobables. El plan base es el plan del escenario base, valorizado sin cambios en cada caso: ese es el riesgo de comprometerse hoy con él.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Cases that failed, and are not in these figures: {failed:,} of {count:,}.</source>
      <translation>Casos que fallaron y no están en estas cifras: {failed:,} de {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>What moves the NPV</source>
      <translation>Qué mueve el VAN</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Each bar runs from the mean NPV of the cases with a key's worst value to that of the cases with its best. The colour changes at the mean of all cases, {mean}.</source>
      <translation>Cada barra va del VAN medio de los casos con el peor valor de una clave al de los casos con el mejor. El color cambia en la media de todos los casos, {mean}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Worst value</source>
      <translation>Peor valor</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Best value</source>
      <translation>Mejor valor</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Swing</source>
      <translation>Variación</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>The value of re-planning</source>
      <translation>El valor de replanificar</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>A mine learns its prices and grades as it goes, so it can win only a part of this.</source>
      <translation>Una mina conoce sus precios y leyes a medida que avanza, por lo que solo puede ganar una parte de esto.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>In each period, eight cases in ten lie within the band. A mine that has closed counts as zero feed and cash, and is left out of the grades.</source>
      <translation>En cada período, ocho de cada diez casos quedan dentro de la banda. Una mina ya cerrada cuenta con alimentación y flujo de caja cero, y se excluye de las leyes.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Where the cases agree</source>
      <translation>Dónde coinciden los casos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>The cases</source>
      <translation>Los casos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>These are the first {shown}. The table of cases has them all.</source>
      <translation>Estos son los primeros {shown}. La tabla de casos los contiene todos.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Cases that failed</source>
      <translation>Casos que fallaron</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Case {numbers}: {warning}</source>
      <translation>Caso {numbers}: {warning}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/views.py" />
      <source>north is up</source>
      <translation>norte hacia arriba</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/views.py" />
      <source>Distance from A towards B ({unit})</source>
      <translation>Distancia desde A hacia B ({unit})</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves in full</source>
      <translation>Detalle de reservas</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>These are the tonnes and grades that the plan feeds, after ore loss and dilution. Ore that is left in a stockpile is not counted.</source>
      <translation>Son los tonelajes y las leyes que alimenta el plan, tras pérdida de mineral y dilución. No se cuenta el mineral que queda en un acopio.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>The phases</source>
      <translation>Las fases</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>The benches</source>
      <translation>Los bancos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves by plant</source>
      <translation>Reservas por planta</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>The scenario names no class under [blocks], so this does not say how well the ore is known.</source>
      <translation>El escenario no indica class en [blocks], por lo que esto no dice qué tan bien se conoce el mineral.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>{tonnes:,.0f} t of the feed is inferred, which the reporting codes do not allow in a reserve. To leave it out, list the other classes under the plants' accepts.</source>
      <translation>{tonnes:,.0f} t de la alimentación son recursos inferidos, que los códigos de reporte no admiten en una reserva. Para excluirlos, indique las demás categorías en accepts de las plantas.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Bench toe</source>
      <translation>Pata del banco</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Direct</source>
      <translation>Directo</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Opening stock of {pile}</source>
      <translation>Stock inicial de {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Class</source>
      <translation>Categoría</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Source</source>
      <translation>Origen</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Tonnes fed</source>
      <translation>Tonelaje alimentado</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves by class</source>
      <translation>Reservas por categoría</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves by phase</source>
      <translation>Reservas por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Highest toe</source>
      <translation>Pata más alta</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Lowest toe</source>
      <translation>Pata más baja</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Cash flow of the blocks</source>
      <translation>Flujo de caja de los bloques</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Ore grade, {metal}</source>
      <translation>Ley del mineral, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Grade, {metal}</source>
      <translation>Ley, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Contained {metal}</source>
      <translation>{metal} contenido</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cash flow before tax</source>
      <translation>Flujo de caja antes de impuestos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>{low:g} to {high:g}</source>
      <translation>{low:g} a {high:g}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capacity used, {metal}</source>
      <translation>Capacidad usada, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cut-off policy</source>
      <translation>Política de leyes de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Other limits</source>
      <translation>Otros límites</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Revenue</source>
      <translation>Ingresos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaim cost</source>
      <translation>Costo de remanejo</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Operating cash flow</source>
      <translation>Flujo de caja operacional</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Revenue and operating costs</source>
      <translation>Ingresos y costos de operación</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capital</source>
      <translation>Capital</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capital, and cash flow before tax</source>
      <translation>Capital y flujo de caja antes de impuestos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capacity used</source>
      <translation>Capacidad usada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Most benches of a phase</source>
      <translation>Máximo de bancos de una fase</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cuts</source>
      <translation>Cortes</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>NSR a tonne</source>
      <translation>NSR por tonelada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cut-off for the stockpiles of {plant}</source>
      <translation>Ley de corte para los acopios de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Stocked</source>
      <translation>Acopiado</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaimed</source>
      <translation>Remanejado</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaim rate used</source>
      <translation>Capacidad de remanejo usada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capacity used, {limit}</source>
      <translation>Capacidad usada, {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Total used so far, {limit}</source>
      <translation>Total usado acumulado, {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Mining by phase</source>
      <translation>Extracción por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Plant {plant}</source>
      <translation>Planta {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Stockpile {pile}</source>
      <translation>Acopio {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cash</source>
      <translation>Caja</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>After tax</source>
      <translation>Después de impuestos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Discounted</source>
      <translation>Descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Fastest sinking</source>
      <translation>Mayor profundización</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>blocks</source>
      <translation>bloques</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Workable</source>
      <translation>Operativo</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaimed feed</source>
      <translation>Alimentación desde acopios</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Lowest grade, {metal}</source>
      <translation>Ley mínima, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Blend of {field}</source>
      <translation>Mezcla de {field}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cut-off for {plant}</source>
      <translation>Ley de corte para {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Closing stock</source>
      <translation>Stock final</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Closing grade, {metal}</source>
      <translation>Ley final, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Length</source>
      <translation>Duración</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>These figures are an optimiser's, and no qualified person's. They are not a Mineral Reserve or an Ore Reserve under NI 43-101, JORC or any other reporting code.</source>
      <translation>Estas cifras provienen de un optimizador, no de una persona calificada. No son una Reserva Mineral (Mineral Reserve u Ore Reserve) según NI 43-101, JORC ni ningún otro código de reporte.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Money is in the scenario's currency. Prices and grades are taken as certain.</source>
      <translation>Los montos están en la moneda del escenario. Los precios y las leyes se toman como ciertos.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>The NPV is before tax, and after capital, fixed costs and closure.</source>
      <translation>El VAN es antes de impuestos y después de capital, costos fijos y cierre.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>IRR before tax</source>
      <translation>TIR antes de impuestos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Payback</source>
      <translation>Payback</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Cash is discounted at {rate:g}% a year, from each period's end.</source>
      <translation>El flujo se descuenta al {rate:g}% anual, desde el final de cada período.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Cash is discounted at {rate:g}% a year, from each period's start.</source>
      <translation>El flujo se descuenta al {rate:g}% anual, desde el inicio de cada período.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>A period is a year.</source>
      <translation>Un período es un año.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Capital and tax count only as far as the scenario's costs include them.</source>
      <translation>El capital y los impuestos cuentan solo en la medida en que los incluyan los costos del escenario.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Tax is {rate:g}% of the profit after depreciation, with losses carried forward. It is reported, and not optimised.</source>
      <translation>El impuesto es el {rate:g}% de la utilidad después de depreciación, con arrastre de pérdidas. Se informa, no se optimiza.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Total cash flow</source>
      <translation>Flujo de caja total</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Mine life in years</source>
      <translation>Vida de la mina en años</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Workable share</source>
      <translation>Proporción operativa</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Wide share</source>
      <translation>Proporción con ancho suficiente</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Cuts a period</source>
      <translation>Cortes por período</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Share in large cuts</source>
      <translation>Proporción en cortes grandes</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Costs</source>
      <translation>Costos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Operating costs</source>
      <translation>Costos de operación</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Later capital and closure</source>
      <translation>Capital posterior y cierre</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Peak funding</source>
      <translation>Financiamiento máximo</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Time and rules</source>
      <translation>Tiempo y restricciones</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Over the life</source>
      <translation>En toda la vida</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Discounted over</source>
      <translation>Plazo de descuento</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Discount factor</source>
      <translation>Factor de descuento</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>The scenario has no stockpiles.</source>
      <translation>El escenario no tiene acopios.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Basis</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>This schedule breaks the rules. See the warnings below.</source>
      <translation>Este plan incumple las restricciones. Vea las advertencias más abajo.</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>NPV, {unit}</source>
      <translation>VAN, {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Distribution of the NPV</source>
      <translation>Distribución del VAN</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>cases</source>
      <translation>casos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Cases at or below an NPV</source>
      <translation>Casos con un VAN igual o menor</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Feed of {plant}</source>
      <translation>Alimentación de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Scheduled for each case</source>
      <translation>Planificado para cada caso</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>scheduled for each case</source>
      <translation>planificado para cada caso</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>base plan</source>
      <translation>plan base</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Head grade of {metal} at {plant}</source>
      <translation>Ley de cabeza de {metal} en {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Share of the cases that mine the surface</source>
      <translation>Proporción de los casos que extraen la superficie</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Section A–B by share of the cases</source>
      <translation>Sección A–B por proporción de los casos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>The base plan, unchanged</source>
      <translation>El plan base, sin cambios</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>P10 to P90</source>
      <translation>P10 a P90</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>P50</source>
      <translation>P50</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Lowest</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>P10</source>
      <translation>P10</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>P90</source>
      <translation>P90</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Highest</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Median NPV (P50)</source>
      <translation>VAN mediano (P50)</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>half of the cases are worth less</source>
      <translation>la mitad de los casos vale menos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Low NPV (P10)</source>
      <translation>VAN bajo (P10)</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>one case in ten is worth less</source>
      <translation>uno de cada diez casos vale menos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>High NPV (P90)</source>
      <translation>VAN alto (P90)</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>one case in ten is worth more</source>
      <translation>uno de cada diez casos vale más</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>NPV of the base scenario</source>
      <translation>VAN del escenario base</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Life, in periods</source>
      <translation>Vida, en períodos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Where the base plan keeps every rule ({count:,} of {cases:,} cases), planning anew adds {mean} on average, and at most {most}, in case {case}.</source>
      <translation>Donde el plan base cumple todas las restricciones ({count:,} de {cases:,} casos), replanificar añade {mean} en promedio y como máximo {most}, en el caso {case}.</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Where the base plan breaks a rule ({count:,} of {cases:,} cases), it could not be carried out as it stands, so its value is on paper only. There a new plan differs from it by {mean} on average.</source>
      <translation>Donde el plan base incumple una restricción ({count:,} de {cases:,} casos), no podría ejecutarse tal como está, por lo que su valor es solo teórico. Allí, un plan nuevo difiere de él en {mean} en promedio.</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Case</source>
      <translation>Caso</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Base plan</source>
      <translation>Plan base</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>violations</source>
      <translation>incumplimientos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Life</source>
      <translation>Vida</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Base plan loses money</source>
      <translation>El plan base pierde dinero</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Base plan breaks a rule</source>
      <translation>El plan base incumple una restricción</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>in {count:,} of {cases:,} cases</source>
      <translation>en {count:,} de {cases:,} casos</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>{wide:.1f}% of the tonnes lie where their phase is {along} × {across} blocks wide. A period works {cuts:.1f} separate cuts on average, and {large:.1f}% of the tonnes are in cuts of {blocks} blocks or more.</source>
      <translation>El {wide:.1f}% del tonelaje está donde su fase tiene un ancho de {along} × {across} bloques. Un período trabaja en promedio {cuts:.1f} cortes separados, y el {large:.1f}% del tonelaje está en cortes de {blocks} bloques o más.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>That is {change:,.0f} more than the {earlier:,.0f} that the layer had when it was scheduled.</source>
      <translation>Es {change:,.0f} más que el VAN de {earlier:,.0f} que tenía la capa cuando se planificó.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>That is the NPV that the layer had when it was scheduled.</source>
      <translation>Es el mismo VAN que tenía la capa cuando se planificó.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>That is {change:,.0f} less than the {earlier:,.0f} that the layer had when it was scheduled.</source>
      <translation>Es {change:,.0f} menos que el VAN de {earlier:,.0f} que tenía la capa cuando se planificó.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Only the blocks in your phases are counted in what follows.</source>
      <translation>En lo que sigue solo se cuentan los bloques de sus fases.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Mining ends in period {life} of {periods}. No ore that would pay for its stripping is left in the ground.</source>
      <translation>La extracción termina en el período {life} de {periods}. No queda sin extraer ningún mineral que pague su desbroce.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The waste includes {tonnes:,.0f} t that would pay to treat at the last period's prices.</source>
      <translation>El estéril incluye {tonnes:,.0f} t que sería rentable procesar a los precios del último período.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>After tax, the NPV is {npv:,.0f}.</source>
      <translation>Después de impuestos, el VAN es {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The IRR before tax is {irr:.1f}% a year.</source>
      <translation>La TIR antes de impuestos es {irr:.1f}% anual.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The capital is paid back after {years:.1f} years.</source>
      <translation>El capital se recupera en {years:.1f} años.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The project does not repay its capital: it ends {short:,.0f} short before discounting, and its NPV is {npv:,.0f}. Not building it would lose nothing.</source>
      <translation>El proyecto no recupera su capital: al final le faltan {short:,.0f} sin descontar, y su VAN es {npv:,.0f}. No construirlo no causaría pérdidas.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The project does not repay its capital at a discount rate of {rate:g}%: its NPV is {npv:,.0f}. Not building it would lose nothing.</source>
      <translation>El proyecto no recupera su capital a una tasa de descuento del {rate:g}%: su VAN es {npv:,.0f}. No construirlo no causaría pérdidas.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined, although an ultimate pit of {tonnes:,.0f} t is worth {value:,.0f} undiscounted. No schedule was found that pays for the costs under [finance] within the periods, limits and discount rate given.</source>
      <translation>No se extrae nada, aunque un pit final de {tonnes:,.0f} t vale {value:,.0f} sin descontar. No se encontró un plan que pague los costos de [finance] con los períodos, los límites y la tasa de descuento indicados.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined in period {periods}.</source>
      <translation>No se extrae nada en el período {periods}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>When the periods ran out, {tonnes:,.0f} t of paying ore was left in the ground, worth {value:,.0f} undiscounted after its stripping. More periods or more capacity could reach it.</source>
      <translation>Al agotarse los períodos, quedaron sin extraer {tonnes:,.0f} t de mineral rentable, que valen {value:,.0f} sin descontar, una vez pagado su desbroce. Con más períodos o más capacidad podría alcanzarse.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Mining ends in period {life} of {periods}. It leaves {tonnes:,.0f} t of paying ore in the ground, worth {value:,.0f} undiscounted after its stripping.</source>
      <translation>La extracción termina en el período {life} de {periods}. Deja sin extraer {tonnes:,.0f} t de mineral rentable, que valen {value:,.0f} sin descontar, una vez pagado su desbroce.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>{tonnes:,.0f} t is left in stockpile {pile} at the end, and earns nothing.</source>
      <translation>Al final quedan {tonnes:,.0f} t en el acopio {pile}, que no generan ingresos.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The plan is empty, although an ultimate pit of {tonnes:,.0f} t is worth {value:,.0f} undiscounted. No schedule was found that pays within the periods, limits and discount rate given.</source>
      <translation>El plan está vacío, aunque un pit final de {tonnes:,.0f} t vale {value:,.0f} sin descontar. No se encontró ningún plan rentable con los períodos, los límites y la tasa de descuento indicados.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The highest value at {plant}, in field {field}, is {value:,.2f}.</source>
      <translation>El mayor valor en {plant}, en el campo {field}, es {value:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The break-even grade of {metal} at {plant} is {grade} {unit}; the highest grade found is {highest} {unit}. If that is a surprise, check grade_unit and price_per.</source>
      <translation>La ley de corte de equilibrio de {metal} en {plant} es {grade} {unit}; la ley más alta encontrada es {highest} {unit}. Si no es lo que esperaba, revise grade_unit y price_per.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>What limits period {periods}: {rules}.</source>
      <translation>Lo que limita el período {periods}: {rules}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>No limit is reached in period {periods}.</source>
      <translation>No se alcanza ningún límite en el período {periods}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined, because no block pays for its own mining and processing.</source>
      <translation>No se extrae nada, porque ningún bloque paga su propia extracción y procesamiento.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The price of {metal} does not cover its refining cost, so no grade pays.</source>
      <translation>El precio de {metal} no cubre su costo de refinación, por lo que ninguna ley es rentable.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined, because every block that pays lies in a keep-out area.</source>
      <translation>No se extrae nada, porque todos los bloques rentables están en un área de exclusión.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined. Blocks that pay for themselves weigh {tonnes:,.0f} t, but they do not pay for the waste above them, or a keep-out area holds them in.</source>
      <translation>No se extrae nada. Los bloques rentables por sí solos suman {tonnes:,.0f} t, pero no pagan el estéril que los cubre, o un área de exclusión impide llegar a ellos.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined. Blocks that pay for themselves weigh {tonnes:,.0f} t, but they do not pay for the waste above them.</source>
      <translation>No se extrae nada. Los bloques rentables por sí solos suman {tonnes:,.0f} t, pero no pagan el estéril que los cubre.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>{limit} (% used)</source>
      <translation>{limit} (% usado)</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Length (years)</source>
      <translation>Duración (años)</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Discounted cash flow</source>
      <translation>Flujo de caja descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Stockpile</source>
      <translation>Acopio</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>NPV of the base plan</source>
      <translation>VAN del plan base</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Violations of the base plan</source>
      <translation>Incumplimientos del plan base</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Keeps the base plan</source>
      <translation>Mantiene el plan base</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Lowest {metal} at {plant}</source>
      <translation>Ley mínima de {metal} en {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Grade of {metal} in {pile}</source>
      <translation>Ley de {metal} en {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Above the minimum of {limit}</source>
      <translation>Sobre el mínimo de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Sent to {pile}</source>
      <translation>Enviado a {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Capacity of {pile}</source>
      <translation>Capacidad de {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/measuring.py" />
      <source>{share:.1f}% of the tonnes are workable at a width of {along} × {across} blocks.</source>
      <translation>El {share:.1f}% del tonelaje es operativo con un ancho de {along} × {across} bloques.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>No block of {source}, whose centroids lie from {low:g} to {high:g}, is above any of the surfaces. Check that they are pits, with the model's datum and unit.</source>
      <translation>Ningún bloque de {source}, cuyos centroides van de {low:g} a {high:g}, queda sobre alguna de las superficies. Compruebe que sean pits, con el datum y la unidad del modelo.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>{name} has no elevation anywhere over the model, which lies around x {x:.0f}, y {y:.0f}. Check that both have the right CRS and cover the same ground.</source>
      <translation>{name} no tiene ninguna cota sobre el modelo, que está en torno a x {x:.0f}, y {y:.0f}. Compruebe que ambos tengan el SRC correcto y cubran el mismo terreno.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>{name} is exactly 0, far below the model, under {count:,} rows. That is taken as no data, so it takes none of them.</source>
      <translation>{name} vale exactamente 0, muy por debajo del modelo, bajo {count:,} filas. Eso se toma como sin datos, por lo que no incluye ninguna de ellas.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>{name} goes down to {low:g}, below the model's floor of {floor:g}, and takes whole columns of blocks there. Check its datum, its unit and its no-data value.</source>
      <translation>{name} baja hasta {low:g}, bajo el piso del modelo, de {floor:g}, y allí incluye columnas enteras de bloques. Revise su datum, su unidad y su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>Phase {phase} has {count:,} rows, from {name}.</source>
      <translation>La fase {phase} tiene {count:,} filas, de {name}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>Phase {phase} is empty, because {name} lies within the pits before it. Give the surfaces in the order of mining, the innermost first.</source>
      <translation>La fase {phase} está vacía, porque {name} queda dentro de los pits anteriores. Indique las superficies en orden de explotación, desde la más interior.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>Phase {phase} is empty, because no block lies above {name}.</source>
      <translation>La fase {phase} está vacía, porque ningún bloque queda sobre {name}.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>Revenue factors are not percentages: 1 stands for the scenario's prices.</source>
      <translation>Los factores de ingreso no son porcentajes: 1 corresponde a los precios del escenario.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>Every shell is empty. Try revenue factors up to 1 or beyond.</source>
      <translation>Todos los pits anidados están vacíos. Pruebe con factores de ingreso de hasta 1 o más.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>The best case peaks at shell {best} with {best_value:,.0f}, and the worst case at shell {worst} with {worst_value:,.0f}.</source>
      <translation>El mejor caso alcanza su máximo en el pit {best}, con {best_value:,.0f}, y el peor caso en el pit {worst}, con {worst_value:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>Give from 1 to {most} revenue factors, not {count}.</source>
      <translation>Indique de 1 a {most} factores de ingreso, no {count}.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>A revenue factor must be a number above zero, such as 0.8, not {factor:g}.</source>
      <translation>Un factor de ingreso debe ser un número mayor que cero, como 0.8, no {factor:g}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/api.py" />
      <source>workers must be a whole number from 1, not {given!r}.</source>
      <translation>workers debe ser un número entero a partir de 1, no {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/api.py" />
      <source>scheduler must be an address, such as tcp://host:8786.</source>
      <translation>scheduler debe ser una dirección, como tcp://host:8786.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The worker {worker} cannot load Pit Scheduler ({reason}). Install the wheel of version {ours} on every worker, and restart them.</source>
      <translation>El proceso de cálculo {worker} no puede cargar Pit Scheduler ({reason}). Instale el paquete wheel de la versión {ours} en todos los procesos de cálculo (workers) y reinícielos.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The worker {worker} has Pit Scheduler {theirs}, but this is {ours}. Install the same version on every worker, and restart them.</source>
      <translation>El proceso de cálculo {worker} tiene Pit Scheduler {theirs}, pero esta es la versión {ours}. Instale la misma versión en todos los procesos de cálculo (workers) y reinícielos.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>No Dask scheduler answers at {address} ({reason}). Give its address, such as tcp://host:8786, or leave it empty to use this machine.</source>
      <translation>Ningún coordinador (scheduler) de Dask responde en {address} ({reason}). Indique su dirección, como tcp://host:8786, o déjela vacía para usar este equipo.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The connection to the Dask scheduler was lost. Run the study again to go on.</source>
      <translation>Se perdió la conexión con el coordinador (scheduler) de Dask. Ejecute de nuevo el estudio para continuar.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The cluster has no workers. The study is waiting for one.</source>
      <translation>El clúster no tiene procesos de cálculo (workers). El estudio está esperando uno.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The cluster has had no workers for {minutes} minutes. Start some, and run the study again.</source>
      <translation>El clúster lleva {minutes} minutos sin procesos de cálculo (workers). Inicie algunos y ejecute de nuevo el estudio.</translation>
    </message>
    <message>
      <location filename="../solver/studies/local.py" />
      <source>The study's processes cannot run on this machine ({reason}). Check that Dask is installed, or give the address of a Dask cluster.</source>
      <translation>Los procesos del estudio no pueden ejecutarse en este equipo ({reason}). Compruebe que Dask esté instalado o indique la dirección de un clúster Dask.</translation>
    </message>
    <message>
      <location filename="../solver/studies/one_case.py" />
      <source>The base plan mines blocks that this case does not have, or merges with others, so it could not be valued unchanged.</source>
      <translation>El plan base extrae bloques que este caso no tiene, o que agrupa con otros, por lo que no se pudo valorizar sin cambios.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Cases in the study: {count:,}.</source>
      <translation>Casos del estudio: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Its worker died or ran out of memory. Use fewer workers, or larger blocks.</source>
      <translation>Su proceso de cálculo terminó de forma inesperada o se quedó sin memoria. Use menos procesos de cálculo o bloques más grandes.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>It met a fault in Pit Scheduler ({fault}). Please report it, with the scenario.</source>
      <translation>Se produjo un error de Pit Scheduler ({fault}). Por favor, repórtelo junto con el escenario.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Finished cases taken from the work folder: {count:,}.</source>
      <translation>Casos terminados tomados de la carpeta de trabajo: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Case {number} has an NPV of {npv:,.0f} ({done:,} of {count:,} done).</source>
      <translation>El caso {number} tiene un VAN de {npv:,.0f} ({done:,} de {count:,} terminados).</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Case {number} failed ({done:,} of {count:,} done). {reason}</source>
      <translation>El caso {number} falló ({done:,} de {count:,} terminados). {reason}</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Cases that failed: {failed:,} of {count:,}. Their rows say why. They are left out of every share and percentile, which may therefore look better than they are.</source>
      <translation>Casos que fallaron: {failed:,} de {count:,}. Sus filas explican por qué. Se excluyen de todas las proporciones y percentiles, que por ello pueden parecer mejores de lo que son.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>There are more warnings, from case {numbers}. Schedule a case alone to read them.</source>
      <translation>Hay más advertencias, del caso {numbers}. Planifique un caso por separado para leerlas.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Scheduling the base scenario.</source>
      <translation>Planificando el escenario base.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>There is no base plan to value. {reason}</source>
      <translation>No hay plan base que valorizar. {reason}</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>The cases in the work folder are not used, because the input, scenario, settings or version have changed.</source>
      <translation>No se usan los casos de la carpeta de trabajo, porque cambiaron la entrada, el escenario, los ajustes o la versión.</translation>
    </message>
    <message>
      <location filename="../solver/studies/snapshot.py" />
      <source>The ground was not surveyed where this case needs it.</source>
      <translation>No se tomaron datos del terreno donde este caso los necesita.</translation>
    </message>
    <message>
      <location filename="../solver/studies/snapshot.py" />
      <source>{source}: field "{field}" could not be read.</source>
      <translation>{source}: no se pudo leer el campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/studies/survey.py" />
      <source>[study] gives "{field}" for {key}, but {source} has no such field. Its fields are: {fields}.</source>
      <translation>[study] indica "{field}" para {key}, pero {source} no tiene ese campo. Sus campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>case {number} of [study] ({settings})</source>
      <translation>caso {number} de [study] ({settings})</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source} has no [study] section, so there is nothing to vary. Add one, with lines such as {example}.</source>
      <translation>{source} no tiene sección [study], por lo que no hay nada que variar. Añada una, con líneas como {example}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] makes {count:,} cases ({lengths}), and at most {most:,} can be run. Shorten its lists, or split the study.</source>
      <translation>{source}: [study] genera {count:,} casos ({lengths}) y se pueden ejecutar como máximo {most:,}. Acorte sus listas o divida el estudio.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: "{keys}" in [study] needs a list of rows, each with one value for each of its {count} keys. For two keys, write such as [[8e6, 500e6], [10e6, 580e6]].</source>
      <translation>{source}: "{keys}" en [study] necesita una lista de filas, cada una con un valor para cada una de sus {count} claves. Para dos claves, escriba algo como [[8e6, 500e6], [10e6, 580e6]].</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} in [study] needs a list of the values to try, such as [1, 2, 3], or a pattern of fields, such as "cu_*".</source>
      <translation>{source}: {key} en [study] necesita una lista de los valores que se probarán, como [1, 2, 3], o un patrón de campos, como "cu_*".</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] cannot vary {key} in this way. It varies keys that hold a number, a list or a field's name.</source>
      <translation>{source}: [study] no puede variar {key} de esta forma. Varía claves que contienen un número, una lista o el nombre de un campo.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: no field matches "{pattern}", which [study] gives for {key}. The fields are: {fields}.</source>
      <translation>{source}: ningún campo coincide con "{pattern}", que [study] indica para {key}. Los campos son: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} cannot be varied, because the scenario has no {section}. Add that section to the scenario first.</source>
      <translation>{source}: {key} no se puede variar, porque el escenario no tiene {section}. Añada primero esa sección al escenario.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} is not a key of the scenario's {section}, which are: {names}.</source>
      <translation>{source}: {key} no es una clave de la sección {section} del escenario, que contiene: {names}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: the patterns for "{keys}" in [study] match different numbers of fields ({counts}), so they cannot be paired. Narrow them, or list the fields.</source>
      <translation>{source}: los patrones de "{keys}" en [study] coinciden con distintas cantidades de campos ({counts}), por lo que no se pueden emparejar. Acótelos o enumere los campos.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} is not a key, because {outer} is not a table. To vary a list, give a list of whole lists.</source>
      <translation>{source}: {key} no es una clave, porque {outer} no es una tabla. Para variar una lista, indique una lista de listas completas.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] has {key} twice.</source>
      <translation>{source}: [study] tiene {key} dos veces.</translation>
    </message>
    <message>
      <location filename="../solver/studies/work_folder.py" />
      <source>Finished cases cannot be saved in the work folder {folder} ({reason}). Choose a folder that can be written to.</source>
      <translation>No se pueden guardar los casos terminados en la carpeta de trabajo {folder} ({reason}). Elija una carpeta con permiso de escritura.</translation>
    </message>
  </context>
</TS>
