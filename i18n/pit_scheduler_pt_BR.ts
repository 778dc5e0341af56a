<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>PitScheduler</name>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Bench maps</source>
      <translation>Mapas de bancadas</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Draws a PDF with a page for each mined bench, and two sections through the pit.</source>
      <translation>Desenha um PDF com uma página para cada bancada lavrada e duas seções da cava.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Every bench has the same scale and extent. Blocks are coloured by period, destination, grade or phase; waste is striped and ore is solid. Phases are outlined on every page. The table gives the bench's tonnes, and the grade of its ore, by period or phase.</source>
      <translation>Todas as bancadas têm a mesma escala e extensão. Os blocos são coloridos por período, destino, teor ou fase; o estéril é listrado e o minério, em cor sólida. Cada página mostra o contorno das fases. A tabela dá a tonelagem da bancada e o teor do seu minério, por período ou por fase.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>A study's layer is drawn by its middle period, or by one of the three study themes. A layer that carries no scenario takes its tonnes and grades from the scenario file, or from the fields that you name under Advanced.</source>
      <translation>A camada de um estudo é desenhada pelo período mediano ou por um dos três temas de estudo. Uma camada sem cenário obtém as tonelagens e os teores do arquivo de cenário ou dos campos indicados em Parâmetros avançados.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>The print layout appears under Project &gt; Layouts. Its layers are temporary, unless you give a GeoPackage for them under Advanced.</source>
      <translation>O layout de impressão aparece em Projeto &gt; Layouts. Suas camadas são temporárias, a menos que você indique um GeoPackage para elas em Parâmetros avançados.</translation>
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
      <translation>Teor</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Study: share of cases</source>
      <translation>Estudo: proporção dos casos</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Study: early period</source>
      <translation>Estudo: período antecipado</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Study: late period</source>
      <translation>Estudo: período tardio</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Phase</source>
      <translation>Fase</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>GeoPackages</source>
      <translation>GeoPackages</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Without the topography, blocks at the surface count whole.</source>
      <translation>Sem a topografia, os blocos da superfície contam inteiros.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Layer with periods or phases</source>
      <translation>Camada com períodos ou fases</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Colour the blocks by</source>
      <translation>Colorir os blocos por</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Paper size</source>
      <translation>Tamanho do papel</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Add an editable print layout to the project</source>
      <translation>Adicionar ao projeto um layout de impressão editável</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>There is no project here, so no print layout is added.</source>
      <translation>Não há projeto aqui, por isso nenhum layout de impressão é adicionado.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>There is nothing to make. Give a PDF file as OUTPUT.</source>
      <translation>Não há nada a gerar. Informe um arquivo PDF em OUTPUT.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>The print layout {name} is in the project.</source>
      <translation>O layout de impressão {name} está no projeto.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Only the selected or filtered blocks are shown and counted.</source>
      <translation>Só os blocos selecionados ou filtrados são exibidos e contados.</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Grade field</source>
      <translation>Campo de teor</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>Tonnes field</source>
      <translation>Campo de tonelagem</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>PDF files</source>
      <translation>Arquivos PDF</translation>
    </message>
    <message>
      <location filename="../algorithms/benchmaps.py" />
      <source>The layout's layers</source>
      <translation>Camadas do layout</translation>
    </message>
    <message>
      <location filename="../algorithms/blockvalues.py" />
      <source>Block values</source>
      <translation>Valores dos blocos</translation>
    </message>
    <message>
      <location filename="../algorithms/blockvalues.py" />
      <source>Values every block as waste and at each plant, and names its best destination.</source>
      <translation>Calcula o valor de cada bloco como estéril e em cada usina, e indica seu melhor destino.</translation>
    </message>
    <message>
      <location filename="../algorithms/blockvalues.py" />
      <source>A value is the revenue less the refining, processing and mining costs, undiscounted, at the last period's prices. Work one block out by hand to check the scenario's units before you schedule.</source>
      <translation>O valor é a receita menos os custos de refino, beneficiamento e lavra, sem desconto, aos preços do último período. Calcule um bloco à mão para conferir as unidades do cenário antes de sequenciar.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Check schedule</source>
      <translation>Verificar sequenciamento</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Values the schedule that a layer holds, and finds every rule that it breaks.</source>
      <translation>Calcula o valor do sequenciamento contido em uma camada e encontra todas as regras que ele viola.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Edit periods or destinations by hand, saved or not, and run this to see what broke and what it cost. It also checks a schedule from another program, or an old plan under a new scenario.</source>
      <translation>Edite períodos ou destinos à mão, salvando ou não, e execute este algoritmo para ver o que foi violado e quanto custou. Ele também verifica um sequenciamento de outro programa, ou um plano antigo sob um novo cenário.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>A period counts from 1, and is empty for a block that stays in the ground. A destination is the name of a plant or a stockpile, or waste. The check covers every rule of the scenario, and the keep-out areas.</source>
      <translation>O período é contado a partir de 1 e fica vazio se o bloco não é lavrado. O destino é o nome de uma usina ou de uma pilha de estoque, ou waste (estéril). A verificação abrange todas as regras do cenário e as áreas de restrição.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>A layer that Schedule wrote carries the tonnes that are reclaimed from stockpiles. To change them, or for any other layer, give a period table with the fields period and reclaimed_NAME.</source>
      <translation>Uma camada gravada por Sequenciar lavra guarda a tonelagem retomada das pilhas. Para alterá-la, ou com qualquer outra camada, informe uma tabela de períodos com os campos period e reclaimed_NOME.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>The output holds only the offending blocks, each with its reason. Those that you edited are outlined, and those that only share a period are hatched. Give the topography and the keep-out areas again if the plan was made with them.</source>
      <translation>A saída contém só os blocos com violação, cada um com seu motivo. Os que você editou têm contorno, e os que apenas compartilham um período são hachurados. Informe de novo a topografia e as áreas de restrição se o plano foi feito com elas.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Period table with the reclaimed tonnes</source>
      <translation>Tabela de períodos com a tonelagem retomada</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Scheduled blocks</source>
      <translation>Blocos sequenciados</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Offending blocks</source>
      <translation>Blocos com violação</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>NPV</source>
      <translation>VPL</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>Violations</source>
      <translation>Violações</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>RECLAIM: QGIS cannot open {path} as a table. Save it as a .csv file in UTF-8, with the fields' names in its first line.</source>
      <translation>RECLAIM: o QGIS não consegue abrir {path} como tabela. Salve-o como arquivo .csv em UTF-8, com os nomes dos campos na primeira linha.</translation>
    </message>
    <message>
      <location filename="../algorithms/checkschedule.py" />
      <source>The scenario has no stockpiles, so RECLAIM is ignored.</source>
      <translation>O cenário não tem pilhas de estoque, por isso RECLAIM é ignorado.</translation>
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
      <translation>Comparar planos</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Values both plans. Left empty, each is valued under the one that it carries.</source>
      <translation>Avalia os dois planos. Se ficar vazio, cada um é avaliado com o próprio cenário.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Shows what differs between two schedules of one block model.</source>
      <translation>Mostra as diferenças entre dois sequenciamentos de um mesmo modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>The map shows what the second plan mines earlier or later, adds to the pit, drops from it or sends elsewhere. The report sets the scenarios, the totals and the periods side by side. A difference is the second plan less the first.</source>
      <translation>O mapa mostra o que o segundo plano lavra antes ou depois, acrescenta à cava, retira dela ou envia a outro destino. O relatório põe lado a lado os cenários, os totais e os períodos. Cada diferença é o segundo plano menos o primeiro.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Each plan is valued as it stands, with any edits, under the scenario that it carries. Give a scenario file to value both under that one instead. Give the topography and the keep-out areas again if a plan was made with them.</source>
      <translation>Cada plano é avaliado como está, com suas edições, segundo o cenário que guarda. Informe um arquivo de cenário para avaliar ambos com ele. Informe de novo a topografia e as áreas de restrição se algum plano foi feito com elas.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>{other} against {first}</source>
      <translation>{other} em relação a {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>First plan</source>
      <translation>Primeiro plano</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Second plan</source>
      <translation>Segundo plano</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>What moved</source>
      <translation>O que mudou</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>NPV difference</source>
      <translation>Diferença de VPL</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>Choose a scenario file (SCENARIO): neither of the two plans carries one.</source>
      <translation>Escolha um arquivo de cenário (SCENARIO): nenhum dos dois planos guarda um.</translation>
    </message>
    <message>
      <location filename="../algorithms/compareplans.py" />
      <source>{source} carries no scenario, so it is valued under that of the other plan.</source>
      <translation>{source} não guarda um cenário, por isso é avaliado com o do outro plano.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or ready-made values</source>
      <translation>obrigatório, ou valores pré-calculados</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Define scenario</source>
      <translation>Definir cenário</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Grade unit</source>
      <translation>Unidade do teor</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Price</source>
      <translation>Preço</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Price is per</source>
      <translation>Preço por</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Refining cost</source>
      <translation>Custo de refino</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Capacity</source>
      <translation>Capacidade</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cost per tonne</source>
      <translation>Custo por tonelada</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Recoveries (%)</source>
      <translation>Recuperações (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Capacity (t)</source>
      <translation>Capacidade (t)</translation>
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
      <translation>Usina</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Lowest average</source>
      <translation>Média mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Highest average</source>
      <translation>Média máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cost per tonne reclaimed</source>
      <translation>Custo por tonelada retomada</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most reclaimed (t)</source>
      <translation>Retomada máxima (t)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Accepts</source>
      <translation>Aceita</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Opening stock</source>
      <translation>Estoque inicial</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Amount per tonne</source>
      <translation>Quantidade por tonelada</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Counted at</source>
      <translation>Contado em</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Only blocks with</source>
      <translation>Só blocos com</translation>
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
      <translation>Recuperação (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Writes a scenario file: the periods, slopes, costs, metals and plants of a plan.</source>
      <translation>Grava um arquivo de cenário: os períodos, taludes, custos, metais e usinas de um plano.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Give either tonnes or a density. These, the slope angle, a cost and a recovery can each be a number or the name of a field.</source>
      <translation>Informe a tonelagem ou a densidade. Cada uma delas, assim como o ângulo de talude, um custo ou uma recuperação, pode ser um número ou o nome de um campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Prices, refining costs, capacities and minimums can change by period: 3e6; 5e6; 7e6. The last entry repeats. An empty capacity is unlimited.</source>
      <translation>Preços, custos de refino, capacidades e mínimos podem variar por período: 3e6; 5e6; 7e6. O último item se repete. Uma capacidade vazia é ilimitada.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Metals: a grade is in %, g/t, ppm, oz/t or oz/st. The price, the refining cost and the capacity are per t, kg, lb, oz or g of recovered metal.</source>
      <translation>Metais: o teor é dado em %, g/t, ppm, oz/t ou oz/st. O preço, o custo de refino e a capacidade referem-se a t, kg, lb, oz ou g de metal recuperado.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Plants: write recoveries in per cent, as cu=88; au=65, or one number for every metal. A minimum holds in every period, so end its list with 0.</source>
      <translation>Usinas: escreva as recuperações em porcentagem, como cu=88; au=65, ou um só número para todos os metais. O mínimo vale em todos os períodos, por isso termine sua lista com 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Walls, under Advanced: a row without a zone gives the angle at one bearing, clockwise from north, instead of the slope angle. A row with a zone is for blocks with that value in the zone field; leave its bearing empty for all directions.</source>
      <translation>Paredes, em Parâmetros avançados: uma linha sem zona dá o ângulo em um azimute, no sentido horário a partir do norte, no lugar do ângulo de talude. Uma linha com zona vale para os blocos com esse valor no campo de zona; deixe o azimute vazio para todas as direções.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Phases, stockpiles, limits and the project's money are under Advanced too. Write a filter as class=measured|indicated; rock=2, a cut-off as cu=0.2, an opening stock as tonnes=2e6; cu=0.4, and where a limit counts as mill; waste.</source>
      <translation>As fases, as pilhas de estoque, os limites e as finanças do projeto também ficam em Parâmetros avançados. Escreva um filtro como class=measured|indicated; rock=2, um teor de corte como cu=0.2, um estoque inicial como tonnes=2e6; cu=0.4, e onde um limite é contado como mill; waste.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>This form is for scripts and models. Plugins &gt; Pit Scheduler &gt; Scenario editor is easier, and also changes a file.</source>
      <translation>Este formulário é para scripts e modelos. Complementos &gt; Pit Scheduler &gt; Editor de cenários é mais fácil e também altera arquivos.</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Number of periods</source>
      <translation>Número de períodos</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Discount rate (% a year)</source>
      <translation>Taxa de desconto (% ao ano)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or a density</source>
      <translation>obrigatório, ou uma densidade</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or the tonnes</source>
      <translation>obrigatório, ou a tonelagem</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>needed, or walls or a pattern</source>
      <translation>obrigatório, ou paredes ou um padrão</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Mining capacity (tonnes, by period)</source>
      <translation>Capacidade de lavra (toneladas, por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Blend limits</source>
      <translation>Limites de blendagem</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Walls by bearing or zone</source>
      <translation>Paredes por azimute ou zona</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Zone field</source>
      <translation>Campo de zona</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Slope pattern, instead of an angle</source>
      <translation>Padrão de talude, em vez de um ângulo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Benches that a slope cone reaches (8 if not set)</source>
      <translation>Bancadas que o cone de talude alcança (8 se não definido)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most benches sunk in a period</source>
      <translation>Aprofundamento máximo por período, em bancadas</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Minimum mining width</source>
      <translation>Largura mínima de lavra</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Haul cost (per tonne and unit of depth)</source>
      <translation>Custo de transporte (por tonelada e unidade de profundidade)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Elevation from which depth counts</source>
      <translation>Cota a partir da qual se conta a profundidade</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Field with the value as waste, instead of a mining cost</source>
      <translation>Campo com o valor como estéril, em vez de um custo de lavra</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Discount the first period</source>
      <translation>Descontar o primeiro período</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Easting field</source>
      <translation>Campo da coordenada leste</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Northing field</source>
      <translation>Campo da coordenada norte</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Elevation field</source>
      <translation>Campo de cota</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>These fields count cells</source>
      <translation>Estes campos contam células</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Block size (x; y; z)</source>
      <translation>Tamanho do bloco (x; y; z)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Rotation (degrees anticlockwise)</source>
      <translation>Rotação (graus no sentido anti-horário)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Unit of length</source>
      <translation>Unidade de comprimento</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Fields with sub-block sizes (x; y; z)</source>
      <translation>Campos com os tamanhos dos sub-blocos (x; y; z)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cells to merge (x; y; z)</source>
      <translation>Células a agrupar (x; y; z)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Codes for missing grades, or the word negative</source>
      <translation>Códigos de teor ausente, ou a palavra negative</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Skip rows that are off the grid</source>
      <translation>Ignorar linhas fora da grade</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Density of waste to fill empty cells with</source>
      <translation>Densidade do estéril que preenche as células vazias</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Unit of density (t/m3 if not set)</source>
      <translation>Unidade de densidade (t/m3 se não definida)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Ore loss (%, number or field)</source>
      <translation>Perda de minério (%, número ou campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Dilution (%, number or field)</source>
      <translation>Diluição (%, número ou campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Resource class field</source>
      <translation>Campo de classe de recurso</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Payability and royalties</source>
      <translation>Metal pagável e royalties</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>What each plant takes</source>
      <translation>O que cada usina aceita</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Recovery curves</source>
      <translation>Curvas de recuperação</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Stockpiles</source>
      <translation>Pilhas de estoque</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Limits on other sums</source>
      <translation>Limites de outras somas</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most phases to design</source>
      <translation>Máximo de fases a projetar</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Or a field with your own phases</source>
      <translation>Ou um campo com suas próprias fases</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most benches of a phase in a period</source>
      <translation>Máximo de bancadas por fase e período</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most phases in a period</source>
      <translation>Máximo de fases por período</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Least lead of a phase over the next (benches)</source>
      <translation>Defasagem mínima entre uma fase e a seguinte (bancadas)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Most lead of a phase over the next (benches)</source>
      <translation>Defasagem máxima entre uma fase e a seguinte (bancadas)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Length of a period (years, by period)</source>
      <translation>Duração do período (anos, por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Initial capital</source>
      <translation>Capital inicial</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Fixed cost (by period)</source>
      <translation>Custo fixo (por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Sustaining capital (by period)</source>
      <translation>Capital de manutenção (por período)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Closure cost</source>
      <translation>Custo de fechamento</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Tax rate (%)</source>
      <translation>Alíquota de imposto (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Periods of depreciation</source>
      <translation>Períodos de depreciação</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Scenario file</source>
      <translation>Arquivo de cenário</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Tonnes of a block (field or number)</source>
      <translation>Tonelagem de um bloco (campo ou número)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Density (field or number)</source>
      <translation>Densidade (campo ou número)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Slope angle in degrees (number or field)</source>
      <translation>Ângulo de talude em graus (número ou campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Mining cost per tonne (number or field)</source>
      <translation>Custo de lavra por tonelada (número ou campo)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Metals</source>
      <translation>Metais</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Plants</source>
      <translation>Usinas</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Bearing</source>
      <translation>Azimute</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Angle</source>
      <translation>Ângulo</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Payable (%)</source>
      <translation>Pagável (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Royalty (%)</source>
      <translation>Royalty (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/definescenario.py" />
      <source>Cut-off</source>
      <translation>Teor de corte</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Design phases</source>
      <translation>Projetar fases</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Designs wide phases (pushbacks) for the NPV of the schedule that they allow. They are the phases that Schedule would design, and take as long.</source>
      <translation>Projeta fases (pushbacks) largas, visando o VPL do sequenciamento que permitem. São as mesmas que Sequenciar lavra projetaria, e levam o mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>The most phases to design is count under [phases] in the scenario, or the number given here. The design seeks the scenario's minimum mining width.</source>
      <translation>O máximo de fases é count em [phases] no cenário, ou o número informado aqui. O projeto busca a largura mínima de lavra do cenário.</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Each block gets its phase, from 1, or none. Edit that field as you like, and run Schedule on the layer with no scenario file: the scenario that it carries takes its phases from the field, so your edits are kept.</source>
      <translation>Cada bloco recebe sua fase, a partir de 1, ou nenhuma. Edite esse campo como quiser e execute Sequenciar lavra na camada, sem arquivo de cenário: o cenário que ela guarda lê as fases do campo, por isso suas edições são mantidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Also write the phases into the input layer</source>
      <translation>Gravar as fases também na camada de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Most phases, instead of the scenario's</source>
      <translation>Máximo de fases (substitui o do cenário)</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Phases</source>
      <translation>Fases</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Phases and benches</source>
      <translation>Fases e bancadas</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>Scenario in these phases</source>
      <translation>Cenário com estas fases</translation>
    </message>
    <message>
      <location filename="../algorithms/designphases.py" />
      <source>The waste that fill_density adds is in OUTPUT, but not in the input.</source>
      <translation>O estéril que fill_density acrescenta está em OUTPUT, mas não na entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Grade-tonnage curve</source>
      <translation>Curva teor-tonelagem</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Cut-offs (a list, or first:last:step)</source>
      <translation>Teores de corte (lista, ou primeiro:último:passo)</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Finds the tonnes, average grade and metal at or above each of several cut-offs.</source>
      <translation>Calcula a tonelagem, o teor médio e o metal com teor igual ou superior a cada um de vários teores de corte.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>List cut-offs (0.2, 0.3, 0.5), or give first:last:step (0:1:0.1). Left empty, they are chosen to suit the grades. Where the scenario names a class field, each class gets its own curve too.</source>
      <translation>Liste os teores de corte (0.2, 0.3, 0.5) ou informe primeiro:último:passo (0:1:0.1). Se ficar vazio, são escolhidos conforme os teores. Se o cenário indica um campo de classe, cada classe tem também sua própria curva.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>It counts the blocks that would be scheduled, as they lie: in no pit, and before ore loss and dilution. For the curve within a pit, select its blocks first.</source>
      <translation>Conta os blocos que seriam sequenciados, in situ: sem limite de cava e antes da perda de minério e da diluição. Para a curva dentro de uma cava, selecione antes os seus blocos.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Left empty, the grade of the scenario's first metal is used.</source>
      <translation>Se ficar vazio, usa-se o teor do primeiro metal do cenário.</translation>
    </message>
    <message>
      <location filename="../algorithms/gradetonnage.py" />
      <source>Grade-tonnage table</source>
      <translation>Tabela teor-tonelagem</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block size along {axis}</source>
      <translation>Tamanho do bloco em {axis}</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Import block model</source>
      <translation>Importar modelo de blocos</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Turns a block model's file into a layer of 3D points with numeric fields.</source>
      <translation>Converte o arquivo de um modelo de blocos em uma camada de pontos 3D com campos numéricos.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>It reads delimited text, GSLIB, Surpac strings, Excel (.xlsx), Parquet and MineLib's .blocks. Read the log: it says what the file was taken to be, with each field's range. Everything that was detected can be set under Advanced.</source>
      <translation>Lê texto delimitado, GSLIB, strings do Surpac, Excel (.xlsx), Parquet e .blocks da MineLib. Leia o log: ele diz como o arquivo foi interpretado e a faixa de cada campo. Tudo o que foi detectado pode ser definido em Parâmetros avançados.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Every row is kept. Where a file can be read in two ways, the import stops and names the choice. A GeoPackage or a temporary layer carries the block size and the rotation to the next algorithm.</source>
      <translation>Todas as linhas são mantidas. Quando um arquivo pode ser lido de duas formas, a importação para e indica a escolha a fazer. Um GeoPackage ou uma camada temporária leva o tamanho do bloco e a rotação ao próximo algoritmo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Indices need the block size, and an origin to put them on the map. The origin is the centroid of the cell with the first index on every axis, or its outer corner.</source>
      <translation>Índices exigem o tamanho do bloco, e uma origem para situá-los no mapa. A origem é o centroide da célula com o primeiro índice em todos os eixos, ou seu canto externo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Rotation (degrees anticlockwise from east)</source>
      <translation>Rotação (graus no sentido anti-horário a partir do leste)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Sub-block size fields, such as dx,dy,dz</source>
      <translation>Campos de tamanho dos sub-blocos, como dx,dy,dz</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>The coordinates are</source>
      <translation>As coordenadas são</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Map coordinates</source>
      <translation>Coordenadas do mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Indices</source>
      <translation>Índices</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>The coordinates, or the origin, mark</source>
      <translation>As coordenadas, ou a origem, marcam</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Centroids</source>
      <translation>Centroides</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Corners</source>
      <translation>Cantos</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>z counts levels from the top</source>
      <translation>z conta os níveis a partir do topo</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>First index (0 or 1)</source>
      <translation>Primeiro índice (0 ou 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>SUB_SIZE_FIELDS needs three names, such as dx,dy,dz.</source>
      <translation>SUB_SIZE_FIELDS precisa de três nomes, como dx,dy,dz.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Set all of COUNT_X, COUNT_Y and COUNT_Z, or none.</source>
      <translation>Defina COUNT_X, COUNT_Y e COUNT_Z juntos, ou nenhum deles.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block models</source>
      <translation>Modelos de blocos</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block model file</source>
      <translation>Arquivo do modelo de blocos</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>CRS (empty for a mine grid)</source>
      <translation>SRC (vazio para coordenadas locais da mina)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Block model</source>
      <translation>Modelo de blocos</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Number of rows</source>
      <translation>Número de linhas</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Rotation</source>
      <translation>Rotação</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>The CRS is in degrees, but blocks need metres or feet. Choose a projected CRS, or leave it empty.</source>
      <translation>O SRC está em graus, mas os blocos precisam de metros ou pés. Escolha um SRC projetado ou deixe-o vazio.</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Field with {axis}</source>
      <translation>Campo com {axis}</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Origin of the indices: {axis}</source>
      <translation>Origem dos índices: {axis}</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>Cells along {axis} (files with no coordinates)</source>
      <translation>Células em {axis} (arquivos sem coordenadas)</translation>
    </message>
    <message>
      <location filename="../algorithms/importblocks.py" />
      <source>{parameter} cannot be {value:g}. Correct or clear it.</source>
      <translation>{parameter} não pode ser {value:g}. Corrija ou apague o valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Import surface</source>
      <translation>Importar superfície</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Turns a topography or a designed pit into an elevation raster.</source>
      <translation>Converte uma topografia ou uma cava projetada em um raster de elevação.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>It reads a DXF drawing of triangles or 3D lines, a layer of contours or points, and a text file of x, y and z. Triangles are kept as they are; lines and points are joined into triangles. Outside the survey the raster has no data.</source>
      <translation>Lê um desenho DXF de triângulos ou linhas 3D, uma camada de curvas de nível ou pontos, ou um arquivo de texto com x, y e z. Os triângulos são mantidos como estão; linhas e pontos são triangulados. Fora do levantamento, o raster fica sem dados.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Where CAD layers hold triangles that lie above one another, each layer becomes a band, in the order of their names. Give the raster as TOPOGRAPHY, or to Phases from surfaces.</source>
      <translation>Se as camadas CAD contêm triângulos sobrepostos, cada camada vira uma banda, na ordem dos nomes. Use o raster como TOPOGRAPHY ou em Fases a partir de superfícies.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Field with the elevation</source>
      <translation>Campo com a cota</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>CAD layers to read, such as CREST,TOE</source>
      <translation>Camadas CAD a ler, como CRISTA,PE</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Triangles, contours or points</source>
      <translation>Triângulos, curvas de nível ou pontos</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>In map units: a third of a block or less. Left empty, it suits the survey.</source>
      <translation>Em unidades do mapa: um terço de bloco ou menos. Se ficar vazio, ajusta-se ao levantamento.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Surface</source>
      <translation>Superfície</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>There is nothing to make. Give a .tif file as OUTPUT.</source>
      <translation>Não há nada a gerar. Informe um arquivo .tif como OUTPUT.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>CAD_LAYERS is only for a whole DXF file, and Z_FIELD for any other input.</source>
      <translation>CAD_LAYERS serve só para um arquivo DXF inteiro, e Z_FIELD para qualquer outra entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>Pixel size</source>
      <translation>Tamanho do pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/importsurface.py" />
      <source>CELL_SIZE must be above zero. Correct or clear it.</source>
      <translation>CELL_SIZE deve ser maior que zero. Corrija-o ou deixe-o vazio.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Phases from surfaces</source>
      <translation>Fases a partir de superfícies</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Gives each block its phase from the surfaces of pits that were designed in CAD.</source>
      <translation>Atribui a cada bloco sua fase a partir das superfícies de cavas projetadas em CAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Give an elevation raster for each pit, the innermost first; Import surface makes them from DXF files. A raster with several bands is a pit for each band. A block's phase is the first surface that its centroid lies above, and a surface takes nothing where it has no data.</source>
      <translation>Informe um raster de elevação por cava, começando pela mais interna; Importar superfície os gera a partir de arquivos DXF. Em um raster de várias bandas, cada banda é uma cava. A fase de um bloco é a primeira superfície acima da qual fica seu centroide, e uma superfície não inclui nada onde não tem dados.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>With a scenario, the layer carries it with field = phase under [phases], so it can go straight into Schedule.</source>
      <translation>Se houver um cenário, a camada o guarda com field = phase em [phases] e pode ir direto para Sequenciar lavra.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>Pit surfaces, the innermost first</source>
      <translation>Superfícies de cava, a partir da mais interna</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>SURFACES is empty. Give a raster for each pit.</source>
      <translation>SURFACES está vazio. Informe um raster por cava.</translation>
    </message>
    <message>
      <location filename="../algorithms/phasesfromsurfaces.py" />
      <source>band {band} of {name}</source>
      <translation>banda {band} de {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Pit shells</source>
      <translation>Cavas aninhadas</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Finds the ultimate pit at each of several revenue factors: the nested pit shells.</source>
      <translation>Encontra a cava final para cada um de vários fatores de receita: as cavas aninhadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>A factor multiplies the last period's metal prices, so the shell at 1 is the ultimate pit. List factors (0.5, 0.75, 1), or give first:last:step (0.3:1.5:0.1).</source>
      <translation>O fator multiplica os preços dos metais do último período; assim, a cava de fator 1 é a cava final. Liste os fatores (0.5, 0.75, 1) ou informe primeiro:último:passo (0.3:1.5:0.1).</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>The field shell holds the smallest shell that takes each block. The pit-by-pit table values every shell at the scenario's own prices: the best case mines shell after shell, and the worst case bench after bench. The report charts them.</source>
      <translation>O campo shell contém a menor cava que inclui cada bloco. A tabela cava a cava avalia cada cava aos preços do próprio cenário: o melhor caso lavra cava após cava, e o pior caso, bancada após bancada. O relatório traz os gráficos.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Revenue factors (a list, or first:last:step)</source>
      <translation>Fatores de receita (uma lista, ou primeiro:último:passo)</translation>
    </message>
    <message>
      <location filename="../algorithms/pitshells.py" />
      <source>Pit-by-pit table</source>
      <translation>Tabela cava a cava</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit surfaces and outlines</source>
      <translation>Superfícies e contornos da cava</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Turns a schedule or its phases into surfaces and outlines, for GIS and for CAD.</source>
      <translation>Converte um sequenciamento ou suas fases em superfícies e contornos, para SIG e CAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The surfaces are a GeoTIFF of elevations with north up: band 1 is the end of the first period or phase, and the last band is the final pit. Use it for hillshade, contours and the 3D view. Before mining, the ground is the topography if you give one, else the top of the model's rock.</source>
      <translation>As superfícies são um GeoTIFF de cotas com o norte para cima: a banda 1 é o fim do primeiro período ou fase, e a última é a cava ao fim da lavra. Use-o para sombreamento, curvas de nível e a vista 3D. Antes da lavra, o terreno é a topografia, se informada, ou então o topo da rocha do modelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The outlines are what each period or phase takes from each bench, at the elevation of the bench's toe. Saved as a .dxf file, they are closed 3D lines.</source>
      <translation>Os contornos são o que cada período ou fase lavra de cada bancada, na cota do seu pé. Salvos como arquivo .dxf, são linhas 3D fechadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The triangles are the same pits for mine design: a DXF file with a CAD layer for each. By phase, all three show the whole design, also where it is never mined.</source>
      <translation>Os triângulos são as mesmas cavas, para projeto de mina: um arquivo DXF com uma camada CAD para cada uma. Por fase, as três saídas mostram o projeto inteiro, mesmo o que nunca é lavrado.</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>DXF files</source>
      <translation>Arquivos DXF</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>A surface for each</source>
      <translation>Uma superfície para cada</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit surfaces</source>
      <translation>Superfícies da cava</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit outlines</source>
      <translation>Contornos da cava</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>Pit triangles</source>
      <translation>Triângulos da cava</translation>
    </message>
    <message>
      <location filename="../algorithms/pitsurfaces.py" />
      <source>The triangles are a DXF file, so {name} must end in .dxf.</source>
      <translation>Os triângulos são um arquivo DXF, por isso {name} deve terminar em .dxf.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Sample block model</source>
      <translation>Modelo de blocos de exemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Makes an invented copper and gold deposit, with a scenario, to try the plugin on.</source>
      <translation>Cria um depósito fictício de cobre e ouro, com um cenário, para experimentar o complemento.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>It lies under hills and barren cover, with copper (cu) in per cent and gold (au) in g/t. The layer carries its scenario, so it can go straight into Schedule. Save the scenario file too, as a start for your own.</source>
      <translation>Ele fica sob morros e capeamento estéril, com cobre (cu) em porcentagem e ouro (au) em g/t. A camada traz seu cenário embutido e pode ir direto para Sequenciar lavra. Salve também o arquivo de cenário, como ponto de partida para o seu.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Simulated grades are equally likely copper grades, in the fields cu_01, cu_02 and so on, for a study. The same size and seed give the same deposit.</source>
      <translation>Os teores simulados são teores de cobre equiprováveis, nos campos cu_01, cu_02 e assim por diante, para um estudo. O mesmo tamanho e a mesma semente geram o mesmo depósito.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>The detailed sample has the same grades, with resource classes and hardness. Its scenario is that of a study: phases, stockpiles, ore loss and dilution, a limit on the mill's energy, capital and tax.</source>
      <translation>O exemplo detalhado tem os mesmos teores, com classes de recurso e dureza. Seu cenário é o de um estudo: fases, pilhas de estoque, perda de minério e diluição, um limite de energia da usina, capital e impostos.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Points</source>
      <translation>Pontos</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Simple</source>
      <translation>Simples</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Detailed: phases, stockpiles and finance</source>
      <translation>Detalhado: fases, pilhas e finanças</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Detail</source>
      <translation>Detalhe</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>The sample has {blocks:,} blocks of {x:g} × {y:g} × {z:g} m.</source>
      <translation>O exemplo tem {blocks:,} blocos de {x:g} × {y:g} × {z:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Number of blocks</source>
      <translation>Número de blocos</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Geometry</source>
      <translation>Geometria</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Simulated grade fields</source>
      <translation>Campos de teores simulados</translation>
    </message>
    <message>
      <location filename="../algorithms/samplemodel.py" />
      <source>Sample scenario</source>
      <translation>Cenário de exemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Schedule</source>
      <translation>Sequenciar lavra</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Finds when to mine each block and where to send it, for the highest net present value (NPV) that keeps the slopes, capacities and other rules.</source>
      <translation>Determina quando lavrar cada bloco e para onde enviá-lo, buscando o maior valor presente líquido (VPL) que respeite os taludes, as capacidades e as demais regras.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Choose a block model and a scenario file; Edit scenario makes one. A layer that Pit Scheduler made carries its scenario, and needs no file.</source>
      <translation>Escolha um modelo de blocos e um arquivo de cenário; Editar cenário cria um. Uma camada criada pelo Pit Scheduler guarda seu cenário e dispensa o arquivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Each block gets its period (from 1), destination, bench_toe and cash_flow. A block with no period stays in the ground. Every schedule is checked against all the rules before it is written.</source>
      <translation>Cada bloco recebe os campos period (a partir de 1), destination, bench_toe e cash_flow. Um bloco sem período não é lavrado. Todo sequenciamento é verificado contra todas as regras antes de ser gravado.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>No schedule can be worth more than the upper bound. The gap is the distance to it, in per cent of the NPV; more effort may narrow it.</source>
      <translation>Nenhum sequenciamento pode valer mais que o limite superior. O gap é a distância até ele, em porcentagem do VPL; mais esforço pode reduzi-lo.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>With [phases] in the scenario, the mine is worked in phases, which are designed for it or taken from a field. Stockpiles, limits and [finance] are optimised together with the sequence.</source>
      <translation>Com [phases] no cenário, a mina é lavrada em fases, projetadas para ela ou lidas de um campo. As pilhas de estoque, os limites e [finance] são otimizados junto com a sequência.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Under Advanced, each value that you fill in overrides the scenario, which is how a batch varies a price. For one metal and one plant they can replace the file.</source>
      <translation>Em Parâmetros avançados, cada valor preenchido prevalece sobre o cenário; é assim que um processamento em lote varia um preço. Para um metal e uma usina, esses valores podem substituir o arquivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Also write the schedule into the input layer</source>
      <translation>Gravar o sequenciamento também na camada de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Scenario as run</source>
      <translation>Cenário executado</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Upper bound</source>
      <translation>Limite superior</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Gap (%)</source>
      <translation>Gap (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/schedule.py" />
      <source>Bound in these phases</source>
      <translation>Limite com estas fases</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Solve MineLib instance</source>
      <translation>Resolver instância da MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Solves one of MineLib's benchmark problems, to compare with published results.</source>
      <translation>Resolve um dos problemas de referência da MineLib, para comparação com resultados publicados.</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Choose a .upit, .cpit or .pcpsp file. The .prec and .blocks files of the same name must lie beside it. Side constraints are kept, and no block is split.</source>
      <translation>Escolha um arquivo .upit, .cpit ou .pcpsp. Os arquivos .prec e .blocks de mesmo nome devem estar na mesma pasta. As restrições adicionais são respeitadas, e nenhum bloco é dividido.</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>The solution file numbers periods from 0, as MineLib does. The layer numbers them from 1, as every schedule here does, and its points are the blocks' indices.</source>
      <translation>O arquivo de solução numera os períodos a partir de 0, como a MineLib. A camada os numera a partir de 1, como todo sequenciamento aqui, e seus pontos são os índices dos blocos.</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>MineLib instances</source>
      <translation>Instâncias da MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>MineLib instance</source>
      <translation>Instância da MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>Solution</source>
      <translation>Solução</translation>
    </message>
    <message>
      <location filename="../algorithms/solveminelib.py" />
      <source>MineLib solutions</source>
      <translation>Soluções da MineLib</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Study prices and grades</source>
      <translation>Estudar preços e teores</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Schedules many cases of a scenario, and shows what the plan is worth in each.</source>
      <translation>Sequencia muitos casos de um cenário e mostra quanto o plano vale em cada um.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Add a [study] section to the scenario file, with a line such as {prices} for each key to vary. The cases are every combination. A pattern, as in {grades}, takes every simulated grade field.</source>
      <translation>Adicione uma seção [study] ao arquivo de cenário, com uma linha como {prices} para cada chave a variar. Os casos são todas as combinações. Um padrão, como em {grades}, abrange todos os campos de teores simulados.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Each case is scheduled anew (npv). The base scenario's own plan is also valued unchanged under each case (base_plan_npv): that is the risk of committing to it.</source>
      <translation>Cada caso é sequenciado de novo (npv). O plano do próprio cenário base também é avaliado, sem alteração, em cada caso (base_plan_npv): esse é o risco de se comprometer com ele.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>The blocks get the share of the cases that mine them (mined_share), and their early, middle and late period. Bench maps can draw them.</source>
      <translation>Os blocos recebem a proporção dos casos que os lavram (mined_share) e seus períodos antecipado, mediano e tardio. Mapas de bancadas pode desenhá-los.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>The cases run on this machine's cores, or on a Dask cluster that you trust. A study that was cancelled or killed goes on from its finished cases when it is run again.</source>
      <translation>Os casos são executados nos núcleos desta máquina ou em um cluster Dask de sua confiança. Um estudo cancelado ou interrompido à força continua a partir dos casos concluídos quando é executado de novo.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Each schedules one case at a time, in memory of its own. Empty or 0: one a core.</source>
      <translation>Cada um sequencia um caso por vez, em memória própria. Vazio ou 0: um por núcleo.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Such as tcp://host:8786. Left empty, the cases run on this machine.</source>
      <translation>Por exemplo, tcp://host:8786. Se ficar vazio, os casos são executados nesta máquina.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Holds finished cases until the study ends. Left empty, it is in QGIS's profile.</source>
      <translation>Guarda os casos concluídos até o fim do estudo. Se ficar vazia, usa-se o perfil do QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Workers on this machine</source>
      <translation>Workers nesta máquina</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Dask scheduler's address</source>
      <translation>Endereço do agendador Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Work folder</source>
      <translation>Pasta de trabalho</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Cases</source>
      <translation>Casos</translation>
    </message>
    <message>
      <location filename="../algorithms/study.py" />
      <source>Studied blocks</source>
      <translation>Blocos estudados</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Ultimate pit</source>
      <translation>Cava final</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Finds the pit of highest undiscounted value that keeps the slopes.</source>
      <translation>Encontra a cava de maior valor não descontado que respeita os taludes.</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Each block counts at its best destination, at the last period's prices. Time, capacities and blends play no part. The result is exact; among pits of equal value it is the smallest.</source>
      <translation>Cada bloco conta em seu melhor destino, aos preços do último período. Tempo, capacidades e blendagem não entram no cálculo. O resultado é exato; entre cavas de mesmo valor, é a menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>The field in_pit is 1 inside the pit and 0 outside. The layer carries its scenario, so it can go straight into Schedule.</source>
      <translation>O campo in_pit é 1 dentro da cava e 0 fora. A camada traz seu cenário embutido e pode ir direto para Sequenciar lavra.</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Undiscounted value</source>
      <translation>Valor não descontado</translation>
    </message>
    <message>
      <location filename="../algorithms/ultimatepit.py" />
      <source>Tonnes in the pit</source>
      <translation>Tonelagem na cava</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>Choose a scenario file (SCENARIO): {source} does not carry one. The scenario editor makes one.</source>
      <translation>Escolha um arquivo de cenário (SCENARIO): {source} não guarda nenhum. O editor de cenários cria um.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>Using the scenario that {source} carries.</source>
      <translation>Usando o cenário embutido em {source}.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>1. Prepare</source>
      <translation>1. Preparar</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>2. Plan</source>
      <translation>2. Planejar</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>3. Present</source>
      <translation>3. Apresentar</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>CRS: "{value}" is not a coordinate system that QGIS knows. Give a code such as EPSG:32719, or leave it empty.</source>
      <translation>CRS: "{value}" não é um sistema de coordenadas que o QGIS conheça. Informe um código como EPSG:32719 ou deixe vazio.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>There is no parameter {name}, so it is ignored.</source>
      <translation>Não existe o parâmetro {name}, por isso ele é ignorado.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>{source} was made with {parameter}, which a layer cannot carry. Give it again, or the results will differ.</source>
      <translation>{source} foi gerado com {parameter}, que uma camada não consegue guardar. Informe-o de novo, ou os resultados serão diferentes.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>The computer ran out of memory. Close other programs, or merge blocks with reblock = [2, 2, 1] under [blocks] in the scenario.</source>
      <translation>O computador ficou sem memória. Feche outros programas ou agrupe blocos com reblock = [2, 2, 1] em [blocks], no cenário.</translation>
    </message>
    <message>
      <location filename="../provider/algorithm.py" />
      <source>There is no parameter {name}. Did you mean {near}?</source>
      <translation>Não existe o parâmetro {name}. Você quis dizer {near}?</translation>
    </message>
    <message>
      <location filename="../provider/dependencies.py" />
      <source>This needs {name} {version} or later, which must come from the same place as QGIS: the package python3-{name}, from OSGeo4W Setup on Windows or the package manager on Linux. Do not install it with pip, whose build can crash QGIS.</source>
      <translation>Isto requer {name} {version} ou posterior, que deve vir da mesma fonte que o QGIS: o pacote python3-{name}, pelo OSGeo4W Setup no Windows ou pelo gerenciador de pacotes no Linux. Não o instale com o pip, cuja compilação pode derrubar o QGIS.</translation>
    </message>
    <message>
      <location filename="../provider/dependencies.py" />
      <source>Pit Scheduler needs Python libraries that are missing or too old: {names}. In QGIS, choose Plugins &gt; Pit Scheduler &gt; Install libraries. Or run this in a terminal (the OSGeo4W Shell on Windows):
{command}</source>
      <translation>O Pit Scheduler precisa de bibliotecas Python que estão ausentes ou são antigas demais: {names}. No QGIS, escolha Complementos &gt; Pit Scheduler &gt; Instalar bibliotecas. Ou execute isto em um terminal (o OSGeo4W Shell no Windows):
{command}</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Benches</source>
      <translation>Bancadas</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>With earlier periods</source>
      <translation>Com os períodos anteriores</translation>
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
      <translation>A cava no fim do período ou da fase que você escolher</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Value the plan as it stands, and show the rules that it breaks</source>
      <translation>Avaliar o plano como está e mostrar as regras que ele viola</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Layer</source>
      <translation>Camada</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Colours</source>
      <translation>Cores</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Bench</source>
      <translation>Bancada</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>All benches</source>
      <translation>Todas as bancadas</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>All phases</source>
      <translation>Todas as fases</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>All periods</source>
      <translation>Todos os períodos</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>To the end of period {period}</source>
      <translation>Até o fim do período {period}</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Bench above</source>
      <translation>Bancada acima</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Bench below</source>
      <translation>Bancada abaixo</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Previous phase</source>
      <translation>Fase anterior</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Next phase</source>
      <translation>Próxima fase</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Previous period</source>
      <translation>Período anterior</translation>
    </message>
    <message>
      <location filename="../provider/dock/controls.py" />
      <source>Next period</source>
      <translation>Próximo período</translation>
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
      <translation>Somando a tonelagem…</translation>
    </message>
    <message>
      <location filename="../provider/dock/pit_view.py" />
      <source>Pit in 3D</source>
      <translation>Cava em 3D</translation>
    </message>
    <message>
      <location filename="../provider/dock/reading.py" />
      <source>Blocks that the topography cuts count whole here.</source>
      <translation>Os blocos cortados pela topografia contam inteiros aqui.</translation>
    </message>
    <message>
      <location filename="../provider/dock/reading.py" />
      <source>No tonnes can be shown. {reason}</source>
      <translation>Não é possível mostrar a tonelagem. {reason}</translation>
    </message>
    <message>
      <location filename="../provider/dock/scene.py" />
      <source>This QGIS has no 3D view. The schedule's report shows the pit in 3D.</source>
      <translation>Este QGIS não tem vista 3D. O relatório do sequenciamento mostra a cava em 3D.</translation>
    </message>
    <message>
      <location filename="../provider/dock/scene.py" />
      <source>QGIS has no 3D view of a project in degrees. Give the project the plan's CRS, under Project &gt; Properties.</source>
      <translation>O QGIS não tem vista 3D para um projeto em graus. Atribua ao projeto o SRC do plano, em Projeto &gt; Propriedades.</translation>
    </message>
    <message>
      <location filename="../provider/dock/totals.py" />
      <source>Tonnes</source>
      <translation>Tonelagem</translation>
    </message>
    <message>
      <location filename="../provider/dock/totals.py" />
      <source>Blocks</source>
      <translation>Blocos</translation>
    </message>
    <message>
      <location filename="../provider/dock/widget.py" />
      <source>Import a block model or run Schedule, to step through its benches.</source>
      <translation>Importe um modelo de blocos ou execute Sequenciar lavra para percorrer suas bancadas.</translation>
    </message>
    <message>
      <location filename="../provider/dock/widget.py" />
      <source>This kind of symbology cannot be shown by bench. Choose other colours.</source>
      <translation>Este tipo de simbologia não pode ser exibido por bancada. Escolha outras cores.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>{grade} {metal} pays for processing</source>
      <translation>{grade} de {metal} paga o beneficiamento</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>no grade of {metal} pays for processing</source>
      <translation>nenhum teor de {metal} paga o beneficiamento</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Each metal is taken alone.</source>
      <translation>Cada metal é considerado isoladamente.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>A range follows the prices of the periods.</source>
      <translation>A faixa acompanha os preços dos períodos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Fields count with their means.</source>
      <translation>Dos campos, usa-se a média.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Haulage is left out.</source>
      <translation>Não inclui o transporte.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>Break-even grade</source>
      <translation>Teor de corte de equilíbrio</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>It needs a price, a processing cost and a recovery.</source>
      <translation>Requer um preço, um custo de beneficiamento e uma recuperação.</translation>
    </message>
    <message>
      <location filename="../provider/editor/break_even_text.py" />
      <source>{grade} for mining too</source>
      <translation>{grade} paga também a lavra</translation>
    </message>
    <message>
      <location filename="../provider/editor/entries.py" />
      <source>Choose</source>
      <translation>Escolher</translation>
    </message>
    <message>
      <location filename="../provider/editor/entries.py" />
      <source>a number or a field</source>
      <translation>número ou campo</translation>
    </message>
    <message>
      <location filename="../provider/editor/entries.py" />
      <source>all negative</source>
      <translation>todos os negativos</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>From {low} to {high}, with a mean of {mean}.</source>
      <translation>De {low} a {high}, com média de {mean}.</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>Rename</source>
      <translation>Renomear</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>Use {value}</source>
      <translation>Usar {value}</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>the geometry</source>
      <translation>a geometria</translation>
    </message>
    <message>
      <location filename="../provider/editor/form.py" />
      <source>unit</source>
      <translation>unidade</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>Fill in all {count}, or none.</source>
      <translation>Preencha os {count} valores, ou nenhum.</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>Add a field</source>
      <translation>Adicionar campo</translation>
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
      <translation>"{field}" aparece duas vezes. Remova um.</translation>
    </message>
    <message>
      <location filename="../provider/editor/kinds.py" />
      <source>Each line needs a field and a value.</source>
      <translation>Cada linha precisa de um campo e um valor.</translation>
    </message>
    <message>
      <location filename="../provider/editor/launcher.py" />
      <source>Edit scenario…</source>
      <translation>Editar cenário…</translation>
    </message>
    <message>
      <location filename="../provider/editor/launcher.py" />
      <source>Scenario editor</source>
      <translation>Editor de cenários</translation>
    </message>
    <message>
      <location filename="../provider/editor/pages.py" />
      <source>Study</source>
      <translation>Estudo</translation>
    </message>
    <message>
      <location filename="../provider/editor/pages.py" />
      <source>Run</source>
      <translation>Execução</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>NPV {npv}</source>
      <translation>VPL {npv}</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Plan name</source>
      <translation>Nome do plano</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Scheduling {name}…</source>
      <translation>Sequenciando {name}…</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Run schedule</source>
      <translation>Sequenciar</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>The run was cancelled. Nothing was written.</source>
      <translation>A execução foi cancelada. Nada foi gravado.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>({change} on {name})</source>
      <translation>({change} em relação a {name})</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>gap {gap}%</source>
      <translation>gap {gap}%</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>The scenario is complete.</source>
      <translation>O cenário está completo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>(and {count} more)</source>
      <translation>(e mais {count})</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>{path} cannot be made ({reason}). Choose another folder for the plans.</source>
      <translation>Não é possível criar {path} ({reason}). Escolha outra pasta para os planos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Warnings: {count}</source>
      <translation>Avisos: {count}</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_bar.py" />
      <source>Log</source>
      <translation>Log</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>These settings are not part of the scenario.</source>
      <translation>Estas opções não fazem parte do cenário.</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>none</source>
      <translation>não há</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>none: the plans are temporary</source>
      <translation>nenhuma: os planos são temporários</translation>
    </message>
    <message>
      <location filename="../provider/editor/run_page.py" />
      <source>Folder for the plans</source>
      <translation>Pasta dos planos</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Every combination of these values is a case. A value is a number, a field, a pattern of fields such as cu_*, or a list by period with semicolons.</source>
      <translation>Cada combinação destes valores é um caso. Um valor é um número, um campo, um padrão de campos como cu_* ou uma lista por período separada por ponto e vírgula.</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Run the study…</source>
      <translation>Executar o estudo…</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Together with</source>
      <translation>Junto com</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Vary a setting</source>
      <translation>Variar um parâmetro</translation>
    </message>
    <message>
      <location filename="../provider/editor/study_page.py" />
      <source>Cases: {count:,}</source>
      <translation>Casos: {count:,}</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Type, or paste cells from a spreadsheet.</source>
      <translation>Digite ou cole células de uma planilha.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>The copied cells do not fit this table. Copy only its values.</source>
      <translation>As células copiadas não cabem nesta tabela. Copie só os valores.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>By period</source>
      <translation>Por período</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Each column needs both of its numbers.</source>
      <translation>Cada coluna precisa dos seus dois números.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>By bearing</source>
      <translation>Por azimute</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>By grade</source>
      <translation>Por teor</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Clear</source>
      <translation>Limpar</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>The first period needs a value, such as 0.</source>
      <translation>O primeiro período precisa de um valor, como 0.</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Bearing (°)</source>
      <translation>Azimute (°)</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Angle (°)</source>
      <translation>Ângulo (°)</translation>
    </message>
    <message>
      <location filename="../provider/editor/tables.py" />
      <source>Grade of {metal}</source>
      <translation>Teor de {metal}</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Use in the dialog</source>
      <translation>Usar no diálogo</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Starts from what can be detected in the block model.</source>
      <translation>Parte do que pode ser detectado no modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Opens the scenario that the block model carries.</source>
      <translation>Abre o cenário guardado no modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>scenario</source>
      <translation>cenário</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Save as…</source>
      <translation>Salvar como…</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Save the changes to {name}?</source>
      <translation>Salvar as alterações em {name}?</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Scenario files</source>
      <translation>Arquivos de cenário</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Correct this before saving.</source>
      <translation>Corrija isto antes de salvar.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Another program has changed {path}. Replace it?</source>
      <translation>Outro programa alterou {path}. Substituí-lo?</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Saved {path}.</source>
      <translation>{path} foi salvo.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>New</source>
      <translation>Novo</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>From the layer</source>
      <translation>Da camada</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Correct this before running.</source>
      <translation>Corrija isto antes de executar.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Choose a block model to schedule.</source>
      <translation>Escolha um modelo de blocos para sequenciar.</translation>
    </message>
    <message>
      <location filename="../provider/editor/window.py" />
      <source>Reading {source}</source>
      <translation>Lendo {source}</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler needs these Python libraries: {names}.

Install downloads them with pip, with whatever they need in turn, into this folder of your profile:
{folder}

It takes a few minutes and about 300 MB of disk, and you can go on working. QGIS's own libraries are left as they are. To undo it, delete that folder.</source>
      <translation>O Pit Scheduler precisa destas bibliotecas Python: {names}.

O botão Instalar baixa-as com o pip, junto com suas dependências, para esta pasta do seu perfil:
{folder}

Isso leva alguns minutos e ocupa cerca de 300 MB em disco, e você pode continuar trabalhando. As bibliotecas do próprio QGIS ficam como estão. Para desfazer, exclua essa pasta.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Check the network and the proxy in QGIS's options, and try again. Or run this command in a terminal (the OSGeo4W Shell on Windows), then restart QGIS:</source>
      <translation>Verifique a rede e o proxy nas opções do QGIS e tente de novo. Ou execute este comando em um terminal (o OSGeo4W Shell no Windows) e reinicie o QGIS:</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Installing Pit Scheduler's libraries</source>
      <translation>Instalando as bibliotecas do Pit Scheduler</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler's libraries</source>
      <translation>Bibliotecas do Pit Scheduler</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Copy the command</source>
      <translation>Copiar o comando</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler has every library that it needs.</source>
      <translation>O Pit Scheduler tem todas as bibliotecas de que precisa.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Installing. You can close this window and go on working.</source>
      <translation>Instalando. Você pode fechar esta janela e continuar trabalhando.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries are installed. Restart QGIS to use them.</source>
      <translation>As bibliotecas foram instaladas. Reinicie o QGIS para usá-las.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries are installed. Pit Scheduler is ready.</source>
      <translation>As bibliotecas foram instaladas. O Pit Scheduler está pronto.</translation>
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries could not be installed.</source>
      <translation>Não foi possível instalar as bibliotecas.</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Compiling the solver for this computer…</source>
      <translation>Compilando o otimizador para este computador…</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The libraries could not be installed. The last message was: {why}</source>
      <translation>Não foi possível instalar as bibliotecas. A última mensagem foi: {why}</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Nothing was installed, because pip would also bring {names}, which can break QGIS. Get {names} from the same place as QGIS itself, and try again.</source>
      <translation>Nada foi instalado, porque o pip traria também {names}, o que pode danificar o QGIS. Obtenha {names} da mesma fonte que o próprio QGIS e tente de novo.</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The library numba has no version for Intel Macs that works with this QGIS's numpy, {version}. Use a QGIS whose numpy is older than 2.4; on a Mac with Apple silicon, use the QGIS that is built for it.</source>
      <translation>A biblioteca numba não tem versão para Macs Intel que funcione com o numpy deste QGIS, {version}. Use um QGIS cujo numpy seja anterior ao 2.4; em um Mac com Apple Silicon, use o QGIS compilado para ele.</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Checking that the libraries load…</source>
      <translation>Verificando se as bibliotecas carregam…</translation>
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The libraries could not be written to {folder}: {why}</source>
      <translation>Não foi possível gravar as bibliotecas em {folder}: {why}</translation>
    </message>
    <message>
      <location filename="../provider/installer/python.py" />
      <source>The Python {version} program that belongs to QGIS was not found in {folder}.</source>
      <translation>O executável do Python {version} que pertence ao QGIS não foi encontrado em {folder}.</translation>
    </message>
    <message>
      <location filename="../provider/installer/python.py" />
      <source>The Python of QGIS has no pip. Install the package python3-pip, with the system's package manager or with OSGeo4W Setup on Windows, and try again.</source>
      <translation>O Python do QGIS não tem o pip. Instale o pacote python3-pip, com o gerenciador de pacotes do sistema ou com o OSGeo4W Setup no Windows, e tente de novo.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_shapes.py" />
      <source>{where} is a {kind}. A block must be one point or a polygon.</source>
      <translation>{where} é do tipo {kind}. Um bloco deve ser um único ponto ou um polígono.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_source.py" />
      <source>{parameter} is empty. Choose a layer.</source>
      <translation>{parameter} está vazio. Escolha uma camada.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_source.py" />
      <source>{parameter}: {value} cannot be opened as a layer. Check its name. A block model in a form that QGIS does not read goes through Import block model.</source>
      <translation>{parameter}: não é possível abrir {value} como camada. Verifique o nome. Um modelo de blocos em formato que o QGIS não lê deve passar por Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../provider/layers/layer_thread.py" />
      <source>The input layer was closed during the run, so it cannot be updated.</source>
      <translation>A camada de entrada foi fechada durante a execução, por isso não pode ser atualizada.</translation>
    </message>
    <message>
      <location filename="../provider/layers/mine_grid.py" />
      <source>Mine grid</source>
      <translation>Coordenadas locais da mina</translation>
    </message>
    <message>
      <location filename="../provider/layers/stored.py" />
      <source>{source} was written by a later version of Pit Scheduler. Update the plugin.</source>
      <translation>{source} foi gravado por uma versão mais recente do Pit Scheduler. Atualize o complemento.</translation>
    </message>
    <message>
      <location filename="../provider/layers/stored.py" />
      <source>The grid and scenario that {source} carries are damaged. Export the layer without its metadata, and give the scenario file again.</source>
      <translation>A grade e o cenário embutidos em {source} estão danificados. Exporte a camada sem os metadados e informe de novo o arquivo de cenário.</translation>
    </message>
    <message>
      <location filename="../provider/layers/worker_threads.py" />
      <source>QGIS has lost the definition of the coordinate system {name}, so the outputs would have none. Save the project, start QGIS again, and repeat this run.</source>
      <translation>O QGIS perdeu a definição do sistema de coordenadas {name}, por isso as saídas ficariam sem nenhum. Salve o projeto, reinicie o QGIS e repita esta execução.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Distance along the section and elevation, in {unit}, at the same scale</source>
      <translation>Distância ao longo da seção e cota, em {unit}, na mesma escala</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Sheet {number} of {sheets}</source>
      <translation>Folha {number} de {sheets}</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Where it is cut</source>
      <translation>Localização da seção</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Not mined</source>
      <translation>Não lavrado</translation>
    </message>
    <message>
      <location filename="../provider/layouts/atlas.py" />
      <source>Figures for the whole pit</source>
      <translation>Números de toda a cava</translation>
    </message>
    <message>
      <location filename="../provider/layouts/drawings.py" />
      <source>From {toe} to {crest} {unit}</source>
      <translation>De {toe} a {crest} {unit}</translation>
    </message>
    <message>
      <location filename="../provider/layouts/drawings.py" />
      <source>Section {letter}–{letter}′</source>
      <translation>Seção {letter}–{letter}′</translation>
    </message>
    <message>
      <location filename="../provider/layouts/editable.py" />
      <source>Bench maps of {source}</source>
      <translation>Mapas de bancadas de {source}</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Figures</source>
      <translation>Números</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Marks</source>
      <translation>Marcas</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Sections</source>
      <translation>Seções</translation>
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
      <translation>Limite da cava</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Final pit, from above</source>
      <translation>Cava ao fim da lavra, em planta</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Section line</source>
      <translation>Linha de seção</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Phase and its number</source>
      <translation>Fase e seu número</translation>
    </message>
    <message>
      <location filename="../provider/layouts/layers.py" />
      <source>Ore</source>
      <translation>Minério</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock mined</source>
      <translation>Rocha lavrada</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock that some case mines</source>
      <translation>Rocha lavrada em algum caso</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock in the phases</source>
      <translation>Rocha nas fases</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Rock mined, and the grade of its ore</source>
      <translation>Rocha lavrada e teor do minério</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Ore blocks</source>
      <translation>Blocos de minério</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Waste blocks</source>
      <translation>Blocos de estéril</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>All blocks</source>
      <translation>Todos os blocos</translation>
    </message>
    <message>
      <location filename="../provider/layouts/tables.py" />
      <source>Ore (t)</source>
      <translation>Minério (t)</translation>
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
      <translation>Sem teor</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Mined in</source>
      <translation>Lavrado em</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>{source} is not a study's layer: it lacks mined_share or its periods. Choose the theme Period, Destination or Grade.</source>
      <translation>{source} não é a camada de um estudo: faltam mined_share ou seus períodos. Escolha o tema Período, Destino ou Teor.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>{source} has no destinations to show. Choose another theme.</source>
      <translation>{source} não tem destinos a exibir. Escolha outro tema.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Nothing says which field of {source} holds a grade. Give GRADE_FIELD, or a scenario with a metal.</source>
      <translation>Nada indica qual campo de {source} contém um teor. Informe GRADE_FIELD ou um cenário com um metal.</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Middle period</source>
      <translation>Período mediano</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Early period</source>
      <translation>Período antecipado</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>Late period</source>
      <translation>Período tardio</translation>
    </message>
    <message>
      <location filename="../provider/layouts/themes.py" />
      <source>No phase</source>
      <translation>Sem fase</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Import, schedule and map</source>
      <translation>Importar, sequenciar e mapear</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Imports a block model file, schedules it, and prints its bench maps.</source>
      <translation>Importa um arquivo de modelo de blocos, sequencia-o e imprime seus mapas de bancadas.</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Ultimate pit, schedule and surfaces</source>
      <translation>Cava final, sequenciamento e superfícies</translation>
    </message>
    <message>
      <location filename="../provider/models/__init__.py" />
      <source>Finds the ultimate pit, schedules the blocks, and makes each period's surface.</source>
      <translation>Encontra a cava final, sequencia os blocos e gera a superfície de cada período.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Points at the centroids, polygons of the footprints, or a table with coordinates.</source>
      <translation>Pontos nos centroides, polígonos das projeções em planta ou uma tabela com coordenadas.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Prices, costs, slopes and capacities. Left empty, the layer's own scenario is used.</source>
      <translation>Preços, custos, taludes e capacidades. Se ficar vazio, usa-se o cenário da própria camada.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>An elevation raster, in the model's unit of length. Rock above it is gone. Import surface makes one from triangles, contours or points.</source>
      <translation>Um raster de elevação, na unidade de comprimento do modelo. A rocha acima dele já não existe. Importar superfície gera um a partir de triângulos, curvas de nível ou pontos.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>No block that overlaps one of these polygons or closed lines is mined.</source>
      <translation>Nenhum bloco que se sobreponha a um destes polígonos ou linhas fechadas é lavrado.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Penalised, as published</source>
      <translation>Penalizado, conforme publicado</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Best NPV</source>
      <translation>Melhor VPL</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Exact (small models only)</source>
      <translation>Exato (só modelos pequenos)</translation>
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
      <translation>Minucioso</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Counted in work, not in seconds: the same effort and seed give the same schedule.</source>
      <translation>Medido em trabalho, não em segundos: o mesmo esforço e a mesma semente geram o mesmo sequenciamento.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>When the time is up, the best valid schedule so far is returned, with a warning.</source>
      <translation>Quando o tempo se esgota, o melhor sequenciamento válido até então é devolvido, com um aviso.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>HTML files</source>
      <translation>Arquivos HTML</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>needed unless the layer carries one</source>
      <translation>obrigatório se a camada não guarda um</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>CRS of a block model that has none</source>
      <translation>SRC para um modelo de blocos que não tenha um</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Topography</source>
      <translation>Topografia</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Keep-out areas</source>
      <translation>Áreas de restrição</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Effort</source>
      <translation>Esforço</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Random seed</source>
      <translation>Semente aleatória</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Prove an upper bound</source>
      <translation>Provar um limite superior</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>"{value}" can be read in two ways. Write {large} or {small}, whichever you mean.</source>
      <translation>"{value}" pode ser lido de duas maneiras. Escreva {large} ou {small}, conforme o caso.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>Time limit (seconds)</source>
      <translation>Limite de tempo (segundos)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>{parameter}: "{value}" is not a number. Write it with a decimal point, and without thousands separators or units.</source>
      <translation>{parameter}: "{value}" não é um número. Escreva-o com ponto decimal, sem separadores de milhar nem unidades.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>{parameter}: "{value}" is neither true nor false.</source>
      <translation>{parameter}: "{value}" não é true nem false.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>TIME_LIMIT must be above zero. Leave it empty for no limit.</source>
      <translation>TIME_LIMIT deve ser maior que zero. Deixe vazio para não haver limite.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/__init__.py" />
      <source>needed</source>
      <translation>obrigatório</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Excel workbooks</source>
      <translation>Pastas de trabalho do Excel</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Periods</source>
      <translation>Períodos</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Phases, benches and periods</source>
      <translation>Fases, bancadas e períodos</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Reserves</source>
      <translation>Reservas</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Workbook</source>
      <translation>Planilha do Excel</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>NPV after tax</source>
      <translation>VPL após impostos</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>IRR before tax (% a year)</source>
      <translation>TIR antes de impostos (% ao ano)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Payback (years)</source>
      <translation>Payback (anos)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/figures.py" />
      <source>Life (periods)</source>
      <translation>Vida útil (períodos)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>"{value}" can be read in two ways. Write it with a decimal point and no thousands separator, and put semicolons between the entries of a list.</source>
      <translation>"{value}" pode ser lido de duas formas. Escreva-o com ponto decimal e sem separador de milhares, e separe os itens de uma lista com ponto e vírgula.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>"{value}" must be one number, with no unit, or the name of a field.</source>
      <translation>"{value}" deve ser um único número, sem unidade, ou o nome de um campo.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>{parameter} has {count} cells, which do not make rows of {width}. Empty cells count too, and a list inside a cell takes semicolons.</source>
      <translation>{parameter} tem {count} células, que não formam linhas de {width}. As células vazias também contam, e uma lista dentro de uma célula usa ponto e vírgula.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>A row has no name. Give it one, or remove the row.</source>
      <translation>Uma linha está sem nome. Dê-lhe um nome ou remova-a.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>"{name}" is given twice. Remove one.</source>
      <translation>"{name}" aparece duas vezes. Remova uma delas.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/form_cells.py" />
      <source>Write "{value}" in this way: {example}</source>
      <translation>Escreva "{value}" desta forma: {example}</translation>
    </message>
    <message>
      <location filename="../provider/parameters/number_lists.py" />
      <source>{parameter}: "{entry}" is neither a number, such as 0.8, nor a rising range first:last:step, such as 0.3:1.5:0.1.</source>
      <translation>{parameter}: "{entry}" não é um número, como 0.8, nem uma faixa crescente primeiro:último:passo, como 0.3:1.5:0.1.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Slope angle (degrees)</source>
      <translation>Ângulo de talude (graus)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Density (t/m³), instead of a tonnes field</source>
      <translation>Densidade (t/m³), em vez de um campo de tonelagem</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Metal price</source>
      <translation>Preço do metal</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Refining cost (per unit of metal)</source>
      <translation>Custo de refino (por unidade de metal)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Mining cost (per tonne)</source>
      <translation>Custo de lavra (por tonelada)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Processing cost (per tonne fed)</source>
      <translation>Custo de beneficiamento (por tonelada alimentada)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Mining capacity (tonnes a period)</source>
      <translation>Capacidade de lavra (toneladas por período)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Processing capacity (tonnes a period)</source>
      <translation>Capacidade de beneficiamento (toneladas por período)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/plain_form.py" />
      <source>Refining capacity (units of metal a period)</source>
      <translation>Capacidade de refino (unidades de metal por período)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>{parameter}: there is no "{name}". Use one of: {options}.</source>
      <translation>{parameter}: não existe "{name}". Use uma destas opções: {options}.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>Fill in these parameters: {names}.</source>
      <translation>Preencha estes parâmetros: {names}.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>Write the recoveries "{value}" in this way: cu=88; au=65</source>
      <translation>Escreva as recuperações "{value}" desta forma: cu=88; au=65</translation>
    </message>
    <message>
      <location filename="../provider/parameters/scenario_form.py" />
      <source>WALLS: one wall has two angles. Give each a bearing, or remove one.</source>
      <translation>WALLS: uma parede tem dois ângulos. Dê um azimute a cada um ou remova um deles.</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Semicolon</source>
      <translation>Ponto e vírgula</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Tab</source>
      <translation>Tabulação</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Spaces</source>
      <translation>Espaços</translation>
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
      <translation>Codificação, como cp1251</translation>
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
      <translation>Ponto: 1,250 é mais de mil</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Comma: 1,250 is one and a quarter</source>
      <translation>Vírgula: 1,250 é um inteiro e um quarto</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Line of the header (0 for none)</source>
      <translation>Linha do cabeçalho (0 se não houver)</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>First line of data</source>
      <translation>Primeira linha de dados</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Column names, such as x,y,z,au</source>
      <translation>Nomes das colunas, como x,y,z,au</translation>
    </message>
    <message>
      <location filename="../provider/parameters/text_file.py" />
      <source>Sheet of a workbook</source>
      <translation>Planilha da pasta de trabalho</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>NPV: {npv:,.0f}.</source>
      <translation>VPL: {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Open the report</source>
      <translation>Abrir o relatório</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Violations: {count:,}.</source>
      <translation>Violações: {count:,}.</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Every rule is kept.</source>
      <translation>Todas as regras são respeitadas.</translation>
    </message>
    <message>
      <location filename="../provider/plans/actions.py" />
      <source>Change: {change:+,.0f}.</source>
      <translation>Variação: {change:+,.0f}.</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Plans</source>
      <translation>Planos</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Each schedule in the project is listed here.</source>
      <translation>Aqui aparecem todos os planos do projeto.</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>The figures are as scheduled, before any edits.</source>
      <translation>Os números são os do sequenciamento, antes de qualquer edição.</translation>
    </message>
    <message>
      <location filename="../provider/plans/panel.py" />
      <source>Hold Ctrl to select two plans.</source>
      <translation>Segure Ctrl para selecionar dois planos.</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Missing libraries: {names}.</source>
      <translation>Bibliotecas ausentes: {names}.</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Scenario editor…</source>
      <translation>Editor de cenários…</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Step through benches</source>
      <translation>Percorrer bancadas</translation>
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>List of plans</source>
      <translation>Lista de planos</translation>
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
      <translation>Entre {parameter} e o modelo de blocos, só um tem SRC, por isso supõe-se que usem as mesmas coordenadas. Se não usarem, defina o SRC do outro.</translation>
    </message>
    <message>
      <location filename="../provider/reading/ground.py" />
      <source>KEEP_OUT: {value} cannot be opened as a layer. Give polygons or closed lines as a GeoPackage, a shapefile or a DXF file in text form.</source>
      <translation>KEEP_OUT: não é possível abrir {value} como camada. Informe polígonos ou linhas fechadas em um GeoPackage, um shapefile ou um arquivo DXF em formato de texto.</translation>
    </message>
    <message>
      <location filename="../provider/reading/ground.py" />
      <source>{source} has {count} bands, and the first is taken as the ground. To use another, take it out with Rearrange bands.</source>
      <translation>{source} tem {count} bandas, e a primeira é tomada como o terreno. Para usar outra, extraia-a com Reorganizar bandas.</translation>
    </message>
    <message>
      <location filename="../provider/reading/keep_out.py" />
      <source>{source} holds no polygon and no closed line.</source>
      <translation>{source} não contém polígonos nem linhas fechadas.</translation>
    </message>
    <message>
      <location filename="../provider/reading/keep_out.py" />
      <source>{source} cannot be brought into the block model's CRS. Check the CRS of both.</source>
      <translation>Não é possível reprojetar {source} para o SRC do modelo de blocos. Verifique o SRC de ambos.</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>row {row}</source>
      <translation>linha {row}</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>{source} has a CRS of its own ({crs}), so the CRS parameter is ignored.</source>
      <translation>{source} tem SRC próprio ({crs}), por isso o parâmetro CRS é ignorado.</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>row {row} (line {line})</source>
      <translation>linha {row} (linha {line} do arquivo)</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>row {row} (feature id {id})</source>
      <translation>linha {row} (id da feição {id})</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>{source} has no blocks in its selection or filter. Clear them.</source>
      <translation>{source} não tem blocos na seleção ou no filtro. Limpe-os.</translation>
    </message>
    <message>
      <location filename="../provider/reading/layer_reading.py" />
      <source>{source} is empty: it has no blocks. Choose another layer.</source>
      <translation>A camada {source} está vazia: não tem blocos. Escolha outra camada.</translation>
    </message>
    <message>
      <location filename="../provider/reading/rasters.py" />
      <source>{parameter}: {value} cannot be opened as a raster of elevations. If it holds triangles, contours or surveyed points, make a raster of it with Import surface (importsurface).</source>
      <translation>{parameter}: não é possível abrir {value} como raster de elevação. Se contém triângulos, curvas de nível ou pontos topográficos, converta-o em raster com Importar superfície (importsurface).</translation>
    </message>
    <message>
      <location filename="../provider/reading/rasters.py" />
      <source>{source} is a picture in colours, not a raster of elevations. Give the elevation model that it was drawn from.</source>
      <translation>{source} é uma imagem colorida, não um raster de elevação. Informe o modelo de elevação que lhe deu origem.</translation>
    </message>
    <message>
      <location filename="../provider/reading/rasters.py" />
      <source>{source} cannot be read. It may be damaged.</source>
      <translation>Não é possível ler {source}. Pode estar danificado.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{source} is a raster already. Give it straight as TOPOGRAPHY or SURFACES.</source>
      <translation>{source} já é um raster. Use-o diretamente como TOPOGRAPHY ou SURFACES.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>INPUT: there is no file or layer "{value}". Check its name.</source>
      <translation>INPUT: não existe o arquivo ou a camada "{value}". Verifique o nome.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{source} has no geometry. Make points of it, or save it as CSV.</source>
      <translation>{source} não tem geometria. Converta-a em pontos ou salve-a como CSV.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>Elevations are from field "{field}".</source>
      <translation>As cotas vêm do campo "{field}".</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{count:,} features have no elevation. They are left out.</source>
      <translation>{count:,} feições não têm cota. São ignoradas.</translation>
    </message>
    <message>
      <location filename="../provider/reading/survey_layers.py" />
      <source>{source} cannot be brought into that CRS. Check both.</source>
      <translation>Não é possível reprojetar {source} para esse SRC. Verifique ambos.</translation>
    </message>
    <message>
      <location filename="../provider/reading/text_input.py" />
      <source>QGIS cannot open it as a table</source>
      <translation>o QGIS não consegue abri-lo como tabela</translation>
    </message>
    <message>
      <location filename="../provider/reading/text_input.py" />
      <source>it has titles, units, empty rows or empty columns beside its blocks</source>
      <translation>tem títulos, unidades, linhas vazias ou colunas vazias além dos blocos</translation>
    </message>
    <message>
      <location filename="../provider/reading/typed_text.py" />
      <source>{source}: QGIS left out rows whose coordinates it cannot read ({count} in all, the first on line {line}). Correct them, or read the file with Import block model.</source>
      <translation>{source}: o QGIS deixou de fora linhas cujas coordenadas não consegue ler ({count} ao todo, a primeira na linha {line}). Corrija-as ou leia o arquivo com Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../provider/reading/typed_text.py" />
      <source>{source}: QGIS has lost accented letters, as in "{value}". Choose the file's encoding, such as windows-1252, in the layer's properties under Source, or read the file with Import block model.</source>
      <translation>{source}: o QGIS perdeu letras acentuadas, como em "{value}". Escolha a codificação do arquivo, como windows-1252, em Fonte, nas propriedades da camada, ou leia o arquivo com Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../provider/reading/typed_text.py" />
      <source>{source}, {where}: QGIS has misread "{value}" in field "{field}" as "{taken}". Read the file with Import block model instead.</source>
      <translation>{source}, {where}: o QGIS leu erroneamente "{value}" no campo "{field}" como "{taken}". Leia o arquivo com Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Edited: {rule}</source>
      <translation>Editado: {rule}</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>3 or more periods earlier</source>
      <translation>3 ou mais períodos antes</translation>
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
      <translation>Mesmo período</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>1 period later</source>
      <translation>1 período depois</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>2 periods later</source>
      <translation>2 períodos depois</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>3 or more periods later</source>
      <translation>3 ou mais períodos depois</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>By periods moved</source>
      <translation>Por mudança de período</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Periods of the first plan</source>
      <translation>Períodos do primeiro plano</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Periods of the second plan</source>
      <translation>Períodos do segundo plano</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>By rule</source>
      <translation>Por regra</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>In neither pit</source>
      <translation>Fora das duas cavas</translation>
    </message>
    <message>
      <location filename="../provider/styles/changes.py" />
      <source>Shares the period: {rule}</source>
      <translation>Compartilha o período: {rule}</translation>
    </message>
    <message>
      <location filename="../provider/styles/deposit.py" />
      <source>By {field}</source>
      <translation>Por {field}</translation>
    </message>
    <message>
      <location filename="../provider/styles/deposit.py" />
      <source>None, or not estimated</source>
      <translation>Sem teor ou não estimado</translation>
    </message>
    <message>
      <location filename="../provider/styles/deposit.py" />
      <source>{grade} above {low:g}</source>
      <translation>{grade} acima de {low:g}</translation>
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
      <translation>Dentro da cava</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By early period</source>
      <translation>Por período antecipado</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By middle period</source>
      <translation>Por período mediano</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By late period</source>
      <translation>Por período tardio</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>{low}–{high}% of cases</source>
      <translation>{low}–{high}% dos casos</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By destination</source>
      <translation>Por destino</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Outside the pit</source>
      <translation>Fora da cava</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Shell {number}</source>
      <translation>Cava {number}</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Outside the shells</source>
      <translation>Fora das cavas aninhadas</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By shell</source>
      <translation>Por cava aninhada</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>By share of cases</source>
      <translation>Por proporção dos casos</translation>
    </message>
    <message>
      <location filename="../provider/styles/results.py" />
      <source>Every case</source>
      <translation>Todos os casos</translation>
    </message>
    <message>
      <location filename="../provider/styles/saving.py" />
      <source>The style {name} could not be saved: {reason}</source>
      <translation>Não foi possível salvar o estilo {name}: {reason}</translation>
    </message>
    <message>
      <location filename="../provider/styles/saving.py" />
      <source>it is read-only</source>
      <translation>é somente leitura</translation>
    </message>
    <message>
      <location filename="../provider/styles/symbols.py" />
      <source>Bench {toe}</source>
      <translation>Bancada {toe}</translation>
    </message>
    <message>
      <location filename="../provider/styles/symbols.py" />
      <source>{name} (stockpile)</source>
      <translation>{name} (pilha)</translation>
    </message>
    <message>
      <location filename="../provider/updating/csv_update.py" />
      <source>its first line does not name its fields</source>
      <translation>sua primeira linha não traz os nomes dos campos</translation>
    </message>
    <message>
      <location filename="../provider/updating/csv_update.py" />
      <source>its rows were changed during the run</source>
      <translation>suas linhas foram alteradas durante a execução</translation>
    </message>
    <message>
      <location filename="../provider/updating/csv_update.py" />
      <source>its encoding, {encoding}, cannot hold the destinations' names</source>
      <translation>sua codificação, {encoding}, não comporta os nomes dos destinos</translation>
    </message>
    <message>
      <location filename="../provider/updating/file_update.py" />
      <source>another program has it open</source>
      <translation>está aberto em outro programa</translation>
    </message>
    <message>
      <location filename="../provider/updating/file_update.py" />
      <source>its format cannot be changed in one safe step</source>
      <translation>seu formato não pode ser alterado em uma única etapa segura</translation>
    </message>
    <message>
      <location filename="../provider/updating/file_update.py" />
      <source>QGIS cannot open the layer</source>
      <translation>o QGIS não consegue abrir a camada</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>{source} is being edited, so the schedule is among its unsaved edits. Save them to keep it, and give the scenario file to the next algorithm.</source>
      <translation>{source} está em edição, por isso o sequenciamento está entre as edições não salvas. Salve-as para mantê-lo e informe o arquivo de cenário ao próximo algoritmo.</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>Only the selected or filtered blocks of {source} were updated. The others keep whatever they held.</source>
      <translation>Só os blocos selecionados ou filtrados de {source} foram atualizados. Os demais mantêm o que já continham.</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>its fields were changed during the run</source>
      <translation>seus campos foram alterados durante a execução</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>a CSV file must be saved, with editing turned off</source>
      <translation>um arquivo CSV deve estar salvo, com a edição desativada</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>UPDATE_INPUT: {source} cannot be edited ({reason}), and is left as it was. Turn UPDATE_INPUT off and use OUTPUT, or save the layer as a GeoPackage.</source>
      <translation>UPDATE_INPUT: não é possível editar {source} ({reason}), que fica como estava. Desative UPDATE_INPUT e use OUTPUT, ou salve a camada como GeoPackage.</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>its field {name} is joined or virtual</source>
      <translation>seu campo {name} vem de uma união ou é virtual</translation>
    </message>
    <message>
      <location filename="../provider/updating/input_update.py" />
      <source>{source} has the schedule, but its scenario could not be stored ({reason}). Give the scenario file to the next algorithm.</source>
      <translation>{source} tem o sequenciamento, mas não foi possível guardar seu cenário ({reason}). Informe o arquivo de cenário no próximo algoritmo.</translation>
    </message>
    <message>
      <location filename="../provider/updating/layer_editors.py" />
      <source>the layer refused the edit</source>
      <translation>a camada recusou a edição</translation>
    </message>
    <message>
      <location filename="../provider/updating/source_check.py" />
      <source>UPDATE_INPUT: {source} was changed during the run, so the schedule may no longer fit its rows. Nothing was written. Run again, and leave it alone until the run ends.</source>
      <translation>UPDATE_INPUT: {source} mudou durante a execução, por isso o sequenciamento pode não corresponder mais às suas linhas. Nada foi gravado. Execute de novo e não faça alterações até o fim.</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>{parameter}: {path} cannot be written ({reason}). Choose another place. If it is open, remove its layer from the project, or close the program that has it.</source>
      <translation>{parameter}: não é possível gravar {path} ({reason}). Escolha outro local. Se estiver aberto, remova sua camada do projeto ou feche o programa que o usa.</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>QGIS writes no layer with this ending; use .gpkg or .csv</source>
      <translation>o QGIS não grava camadas com esta extensão; use .gpkg ou .csv</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>its folder does not exist</source>
      <translation>sua pasta não existe</translation>
    </message>
    <message>
      <location filename="../provider/writing/destinations.py" />
      <source>it is not a file</source>
      <translation>não é um arquivo</translation>
    </message>
    <message>
      <location filename="../provider/writing/file_locks.py" />
      <source>its disk is full, or takes no new files</source>
      <translation>seu disco está cheio ou não aceita novos arquivos</translation>
    </message>
    <message>
      <location filename="../provider/writing/file_locks.py" />
      <source>Waiting for another run to finish writing {path}.</source>
      <translation>Aguardando outra execução terminar de gravar {path}.</translation>
    </message>
    <message>
      <location filename="../provider/writing/output_loading.py" />
      <source>{table}, as checked</source>
      <translation>{table}, conforme a verificação</translation>
    </message>
    <message>
      <location filename="../provider/writing/output_loading.py" />
      <source>The styles could not be saved in {path}: {reason}</source>
      <translation>Não foi possível salvar os estilos em {path}: {reason}</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>The layer "{layer}" is in {path}, beside other layers.</source>
      <translation>A camada "{layer}" está em {path}, junto com outras camadas.</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>{parameter}: the name of {path} must end in {ending}.</source>
      <translation>{parameter}: o nome de {path} deve terminar em {ending}.</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>{first} and {second} are both {path}. Give each its own file.</source>
      <translation>{first} e {second} apontam para {path}. Dê a cada um seu próprio arquivo.</translation>
    </message>
    <message>
      <location filename="../provider/writing/outputs.py" />
      <source>{output} would overwrite {input} ({path}). Choose another file.</source>
      <translation>{output} sobrescreveria {input} ({path}). Escolha outro arquivo.</translation>
    </message>
    <message>
      <location filename="../provider/writing/rasters.py" />
      <source>The surfaces are a GeoTIFF, so {name} must end in .tif.</source>
      <translation>As superfícies são um GeoTIFF, por isso {name} deve terminar em .tif.</translation>
    </message>
    <message>
      <location filename="../provider/writing/vector_files.py" />
      <source>A shapefile's field names have ten letters at most: {names}. A GeoPackage keeps them whole, and carries the grid and the scenario too.</source>
      <translation>Os nomes de campo de um shapefile têm no máximo dez letras: {names}. Um GeoPackage os mantém inteiros e guarda também a grade e o cenário.</translation>
    </message>
    <message>
      <location filename="../provider/writing/vector_files.py" />
      <source>not every row was written; the disk may be full</source>
      <translation>nem todas as linhas foram gravadas; o disco pode estar cheio</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>The scenario must come from read_scenario, or be a path or a dictionary, not {kind}.</source>
      <translation>O cenário deve vir de read_scenario, ou ser um caminho ou um dicionário, e não {kind}.</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>The scenario</source>
      <translation>O cenário</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>seed must be a whole number from 0, not {given!r}.</source>
      <translation>seed deve ser um número inteiro a partir de 0, e não {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>time_limit must be a number of seconds above 0, not {given!r}.</source>
      <translation>time_limit deve ser um número de segundos maior que 0, e não {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/api.py" />
      <source>{name} must be 0, 1 or 2, not {given!r}.</source>
      <translation>{name} deve ser 0, 1 ou 2, e não {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>"{plan}" has an NPV of {npv:,.0f}.</source>
      <translation>"{plan}" tem VPL de {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>Field "{field}" differs between the two layers in {count:,} rows, so they are not schedules of the same estimate.</source>
      <translation>O campo "{field}" difere entre as duas camadas em {count:,} linhas, por isso não são sequenciamentos da mesma estimativa.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>The scenarios differ in: {keys}.</source>
      <translation>Os cenários diferem em: {keys}.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>"{plan}" had an NPV of {npv:,.0f} when it was scheduled. It is compared as it stands now.</source>
      <translation>"{plan}" tinha VPL de {npv:,.0f} quando foi sequenciado. É comparado como está agora.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>"{plan}" breaks rules of its scenario (violations: {count:,}), so its NPV may be out of reach. Check schedule shows where.</source>
      <translation>"{plan}" viola regras do seu cenário (violações: {count:,}), por isso seu VPL pode ser inatingível. Verificar sequenciamento mostra onde.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>{change}: {tonnes:,.0f} t.</source>
      <translation>{change}: {tonnes:,.0f} t.</translation>
    </message>
    <message>
      <location filename="../solver/comparing.py" />
      <source>{source} does not carry the tonnes that are reclaimed from stockpile {pile}, so it cannot be valued. Compare the GeoPackage or the temporary layer that Schedule wrote, under its own scenario.</source>
      <translation>{source} não guarda a tonelagem retomada da pilha {pile}, por isso não pode ser avaliado. Compare o GeoPackage ou a camada temporária que Sequenciar lavra gravou, com o próprio cenário.</translation>
    </message>
    <message>
      <location filename="../solver/editing/draft.py" />
      <source>{value} cannot be a name. Use letters or digits.</source>
      <translation>{value} não pode ser um nome. Use letras ou algarismos.</translation>
    </message>
    <message>
      <location filename="../solver/editing/draft.py" />
      <source>This name is used twice. Rename or remove one.</source>
      <translation>Este nome é usado duas vezes. Renomeie ou remova um deles.</translation>
    </message>
    <message>
      <location filename="../solver/editing/draft.py" />
      <source>{path} cannot be written ({reason}). Save it in another place.</source>
      <translation>Não é possível gravar {path} ({reason}). Salve-o em outro local.</translation>
    </message>
    <message>
      <location filename="../solver/editing/first_scenario.py" />
      <source>mill</source>
      <translation>usina</translation>
    </message>
    <message>
      <location filename="../solver/editing/first_scenario.py" />
      <source>metal</source>
      <translation>metal</translation>
    </message>
    <message>
      <location filename="../solver/editing/plan_names.py" />
      <source>no {setting}</source>
      <translation>sem {setting}</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>This is needed, or else: {others}.</source>
      <translation>É preciso informar isto, ou então: {others}.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>Plant {plant} recovers no metal, so it earns nothing. Give it a recovery.</source>
      <translation>A usina {plant} não recupera nenhum metal, por isso não gera receita. Dê-lhe uma recuperação.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>With {benches} benches, the walls are over a degree steeper than need be.</source>
      <translation>Com {benches} bancadas, as paredes ficam mais de um grau mais íngremes que o necessário.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>No block has "{value}" in field "{field}".</source>
      <translation>Nenhum bloco tem "{value}" no campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>This is needed.</source>
      <translation>É obrigatório.</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>The block model has no field "{field}". The nearest is "{nearest}".</source>
      <translation>O modelo de blocos não tem o campo "{field}". O mais parecido é "{nearest}".</translation>
    </message>
    <message>
      <location filename="../solver/editing/review.py" />
      <source>Field "{field}" does not hold only numbers.</source>
      <translation>O campo "{field}" não contém só números.</translation>
    </message>
    <message>
      <location filename="../solver/editing/study_rows.py" />
      <source>Each case needs a value in every row.</source>
      <translation>Cada caso precisa de um valor em cada linha.</translation>
    </message>
    <message>
      <location filename="../solver/editing/study_rows.py" />
      <source>Write a list of lists such as [[0.2, 70], [0.8, 90]].</source>
      <translation>Escreva uma lista de listas, como [[0.2, 70], [0.8, 90]].</translation>
    </message>
    <message>
      <location filename="../solver/editing/typed.py" />
      <source>"{text}" is not a number. Write it like {example}, without a unit.</source>
      <translation>"{text}" não é um número. Escreva-o como {example}, sem unidade.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>Parquet table.</source>
      <translation>Tabela Parquet.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>{source} is not Unicode, and is read as {encoding}, which gives "{word}". If that is wrong, save the file as UTF-8, or set ENCODING in Import block model.</source>
      <translation>{source} não é Unicode e é lido como {encoding}, o que resulta em "{word}". Se estiver errado, salve o arquivo como UTF-8 ou defina ENCODING em Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>Encoding: {encoding}.</source>
      <translation>Codificação: {encoding}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>MineLib blocks: an id, three indices, then fields without names.</source>
      <translation>Blocos da MineLib: um id, três índices e depois campos sem nome.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>{source} cannot be read as Parquet ({reason}). Export it again.</source>
      <translation>Não é possível ler {source} como Parquet ({reason}). Exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_file.py" />
      <source>Field "{field}" holds neither numbers nor text, and is left out.</source>
      <translation>O campo "{field}" não contém números nem texto e fica de fora.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>Block size: {size}. Rotation: {rotation:g}°. {rows:,} rows in {blocks:,} blocks, on a grid of {shape} cells.</source>
      <translation>Tamanho do bloco: {size}. Rotação: {rotation:g}°. {rows:,} linhas em {blocks:,} blocos, em uma grade de {shape} células.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>Decimal mark: {mark}.</source>
      <translation>Separador decimal: {mark}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{source} has no rows of data.</source>
      <translation>{source} não tem linhas de dados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{source} has no coordinate fields and no grid definition. If its {rows:,} rows are a grid's cells, along x, then y, then upward, set COUNT_X, COUNT_Y and COUNT_Z, the sizes and the origin in Import block model. Otherwise name the coordinates there with X_FIELD, Y_FIELD and Z_FIELD. The fields are: {fields}.</source>
      <translation>{source} não tem campos de coordenadas nem definição de grade. Se suas {rows:,} linhas são as células de uma grade, primeiro em x, depois em y, depois para cima, defina COUNT_X, COUNT_Y e COUNT_Z, os tamanhos e a origem em Importar modelo de blocos. Caso contrário, indique ali as coordenadas com X_FIELD, Y_FIELD e Z_FIELD. Os campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{source} has {rows:,} rows, but a grid of {counts} has {cells:,} cells. Check COUNT_X, COUNT_Y and COUNT_Z, and that the file is whole.</source>
      <translation>{source} tem {rows:,} linhas, mas uma grade de {counts} tem {cells:,} células. Verifique COUNT_X, COUNT_Y e COUNT_Z, e se o arquivo está completo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>The file holds the grid {copies} times. Each is taken as a realisation, in numbered fields.</source>
      <translation>O arquivo contém a grade {copies} vezes. Cada uma é tomada como uma realização, em campos numerados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>The rows are sub-blocks, with their sizes in {fields}.</source>
      <translation>As linhas são sub-blocos, com os tamanhos em {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>These fields have negative values: {fields}. For a grade, list the codes that mean "not estimated" under [blocks], as missing = [-99] or missing = "negative". A row whose density or tonnage is such a code then counts as air.</source>
      <translation>Estes campos têm valores negativos: {fields}. Para um teor, liste em [blocks] os códigos que significam "não estimado", como missing = [-99] ou missing = "negative". Uma linha cuja densidade ou tonelagem seja um desses códigos passa a contar como ar.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>comma</source>
      <translation>vírgula</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>point</source>
      <translation>ponto</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>This looks like a rotated Datamine model, whose XC, YC and ZC are local. Export it with world coordinates: in local ones, bearings, the topography and any dip of the grid are wrong.</source>
      <translation>Parece um modelo rotacionado do Datamine, cujos XC, YC e ZC são locais. Exporte-o com coordenadas reais: com as locais, os azimutes, a topografia e qualquer mergulho da grade ficam errados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{count:,} rows share a cell with another, such as {rows}. Before scheduling, check the size and the z field, name the sub-blocks' sizes as sub_size under [blocks], or remove true duplicates.</source>
      <translation>{count:,} linhas dividem uma célula com outra, por exemplo {rows}. Antes de sequenciar, verifique o tamanho e o campo z, indique os tamanhos dos sub-blocos como sub_size em [blocks] ou remova as duplicatas reais.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{field}: text. Different values: {count:,}.</source>
      <translation>{field}: texto. Valores distintos: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{field}: every row is empty.</source>
      <translation>{field}: todas as linhas estão vazias.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>{field}: {low:.10g} to {high:.10g}. Empty rows: {empty:,}.</source>
      <translation>{field}: de {low:.10g} a {high:.10g}. Linhas vazias: {empty:,}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_import.py" />
      <source>Field "{field}" is kept as text.</source>
      <translation>O campo "{field}" é mantido como texto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>Coordinate fields: {fields}.</source>
      <translation>Campos de coordenadas: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>Indices count from {first}, at the origin {origin}.</source>
      <translation>Os índices contam a partir de {first}, na origem {origin}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>The coordinates are corners. Each block is moved to its centroid.</source>
      <translation>As coordenadas são de cantos. Cada bloco é deslocado para seu centroide.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}: {fields} count cells, so the block size is needed. Set {parameters}.</source>
      <translation>{source}: {fields} contam células, por isso é preciso o tamanho do bloco. Defina {parameters}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}, {where}: field "{field}" holds {value:g}, but an index is a whole number. Choose other fields, or clear the settings for indices.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value:g}, mas um índice é um número inteiro. Escolha outros campos ou limpe as configurações de índices.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}: the model is one block thick, so corners do not tell the centroids. Set {parameters}.</source>
      <translation>{source}: há uma só fileira de blocos em algum eixo, por isso os cantos não revelam os centroides. Defina {parameters}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>An origin is for coordinates that count cells. Set COORDINATES to indices, or clear the origin.</source>
      <translation>A origem serve para coordenadas que contam células. Defina COORDINATES como índices ou apague a origem.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>The file gives no block size, so 1 is used. Set SIZE_X, SIZE_Y and SIZE_Z.</source>
      <translation>O arquivo não informa o tamanho do bloco, por isso usa-se 1. Defina SIZE_X, SIZE_Y e SIZE_Z.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>The file has no header, so {fields} are taken as x, y and z. If that is wrong, name the columns with FIELD_NAMES in Import block model, or set x, y and z under [blocks].</source>
      <translation>O arquivo não tem cabeçalho, por isso {fields} são tomados como x, y e z. Se estiver errado, nomeie as colunas com FIELD_NAMES em Importar modelo de blocos, ou defina x, y e z em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_places.py" />
      <source>{source}: the lowest indices are {lowest}, so they may count from 0 or from 1. Set FIRST_INDEX.</source>
      <translation>{source}: os menores índices são {lowest}, portanto podem contar a partir de 0 ou de 1. Defina FIRST_INDEX.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/block_source.py" />
      <source>line {line}</source>
      <translation>linha {line}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>commas</source>
      <translation>vírgulas</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>semicolons</source>
      <translation>ponto e vírgula</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>tabs</source>
      <translation>tabulações</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>spaces</source>
      <translation>espaços</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>vertical bars</source>
      <translation>barras verticais</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>Delimited text. Separator: {separator}.</source>
      <translation>Texto delimitado. Separador: {separator}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited.py" />
      <source>No blocks were found in {source}: none of its first {count} lines has three numbers. If it is a block model, set SEPARATOR and DATA_LINE in Import block model.</source>
      <translation>Nenhum bloco foi encontrado em {source}: nenhuma das suas primeiras {count} linhas tem três números. Se for um modelo de blocos, defina SEPARATOR e DATA_LINE em Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>This line has {count} values, but the table has {width} fields: {text}</source>
      <translation>Esta linha tem {count} valores, mas a tabela tem {width} campos: {text}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>Complete the line, or remove it if it is not a block.</source>
      <translation>Complete a linha ou remova-a, se não for um bloco.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>A value that holds the separator, such as a decimal comma, must be in quotes.</source>
      <translation>Um valor que contenha o separador, como uma vírgula decimal, deve ficar entre aspas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>{source} has quotes that do not pair up. Remove them.</source>
      <translation>{source} tem aspas sem par. Remova-as.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>Lines among the data that are comments or repeat the header were left out: {count}, from line {line}.</source>
      <translation>Linhas entre os dados que são comentários ou repetem o cabeçalho ficaram de fora: {count}, a partir da linha {line}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>{source} cannot be read as a table: {reason}</source>
      <translation>Não é possível ler {source} como tabela: {reason}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/delimited_body.py" />
      <source>A quote opens here and is not closed. Close or remove it.</source>
      <translation>Aqui se abrem aspas que não são fechadas. Feche-as ou remova-as.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/gslib.py" />
      <source>GSLIB (GeoEAS) text. Title: {title}</source>
      <translation>Texto GSLIB (GeoEAS). Título: {title}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>FIELD_NAMES has {given} names, but {source} has {count} columns.</source>
      <translation>FIELD_NAMES tem {given} nomes, mas {source} tem {count} colunas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>The header is on line {header}, and the data starts on line {data}.</source>
      <translation>O cabeçalho está na linha {header}, e os dados começam na linha {data}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>There is no header. The data starts on line {data}.</source>
      <translation>Não há cabeçalho. Os dados começam na linha {data}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/layout.py" />
      <source>Line {line} is not taken as a block: {text}</source>
      <translation>A linha {line} não é tomada como bloco: {text}</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is an Open Mining Format (OMF) project, which is not read. Export its block model as CSV, with centroids and block sizes.</source>
      <translation>{source} é um projeto Open Mining Format (OMF), que não pode ser lido. Exporte seu modelo de blocos como CSV, com centroides e tamanhos de bloco.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is an old or password-protected Excel file. Save it as a plain .xlsx, or as CSV.</source>
      <translation>{source} é um arquivo do Excel antigo ou protegido por senha. Salve-o como .xlsx simples ou como CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is a kind of spreadsheet that is not read. Save it as .xlsx or as CSV.</source>
      <translation>{source} é um tipo de planilha que não pode ser lido. Salve-a como .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is a compressed archive. Unpack it, and choose the block model's file.</source>
      <translation>{source} é um arquivo compactado. Descompacte-o e escolha o arquivo do modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/other_formats.py" />
      <source>{source} is a GeoPackage or another database, which needs no import. Give its layer straight to the next algorithm.</source>
      <translation>{source} é um GeoPackage ou outro banco de dados, que dispensa importação. Use sua camada diretamente no próximo algoritmo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/strings.py" />
      <source>Surpac string file: the string's number, y, x, z, then descriptions.</source>
      <translation>Arquivo de strings do Surpac: número da string, y, x, z e depois descrições.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/strings.py" />
      <source>{source} lacks its END line. Check that the file is whole.</source>
      <translation>Falta a linha END em {source}. Verifique se o arquivo está completo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>Excel workbook, sheet "{sheet}".</source>
      <translation>Pasta de trabalho do Excel, planilha "{sheet}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>{source} has blocks on several sheets: {sheets}. Choose one with SHEET.</source>
      <translation>{source} tem blocos em várias planilhas: {sheets}. Escolha uma com SHEET.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>{source} cannot be read as an Excel workbook ({reason}). Save it again as .xlsx or CSV.</source>
      <translation>Não é possível ler {source} como pasta de trabalho do Excel ({reason}). Salve o arquivo de novo como .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>{source} has no sheet "{sheet}". Its sheets are: {sheets}.</source>
      <translation>{source} não tem a planilha "{sheet}". Suas planilhas são: {sheets}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/blocks/workbooks.py" />
      <source>Field "{field}" is formatted as a percentage, so what Excel shows as 1.5% is read as 0.015.</source>
      <translation>O campo "{field}" está formatado como porcentagem, por isso o que o Excel mostra como 1.5% é lido como 0.015.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{source} não tem o campo "{field}". Seus campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}, {where}: field "{field}" holds "{value}", which is not a number. Correct that value, or choose another field.</source>
      <translation>{source}, {where}: o campo "{field}" contém "{value}", que não é um número. Corrija esse valor ou escolha outro campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source} has fields whose names differ only in letter case, or not at all. They are told apart as: {fields}.</source>
      <translation>{source} tem campos cujos nomes são iguais ou diferem só em maiúsculas e minúsculas. São distinguidos assim: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}, {where}: "{value}" in field "{field}" can be read as {large} or as {small}, and nothing else in the data says which. Choose the decimal mark (DECIMAL: point or comma) in Import block model, or save the numbers without thousands separators and with a decimal point.</source>
      <translation>{source}, {where}: "{value}" no campo "{field}" pode ser lido como {large} ou como {small}, e nada mais nos dados indica qual. Escolha o separador decimal (DECIMAL: ponto ou vírgula) em Importar modelo de blocos, ou salve os números sem separador de milhares e com ponto decimal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}: field "{field}" mixes decimal points and decimal commas: "{first}" in {first_where} and "{value}" in {where}. Write them all in one way.</source>
      <translation>{source}: o campo "{field}" mistura pontos e vírgulas decimais: "{first}" na {first_where} e "{value}" na {where}. Escreva todos da mesma forma.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>{source}: "{field}" could be any of the fields {fields}. Write the name exactly as the one that you mean.</source>
      <translation>{source}: "{field}" pode ser qualquer um dos campos {fields}. Escreva o nome exatamente como o do campo desejado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>Did you mean "{name}"?</source>
      <translation>Você quis dizer "{name}"?</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>If its columns were not recognised, run Import block model on the file, and name them with FIELD_NAMES.</source>
      <translation>Se as colunas não foram reconhecidas, execute Importar modelo de blocos com o arquivo e nomeie-as com FIELD_NAMES.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/columns.py" />
      <source>If this row holds units or types, Import block model can skip it (DATA_LINE).</source>
      <translation>Se esta linha contém unidades ou tipos, Importar modelo de blocos pode ignorá-la (DATA_LINE).</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frame_ground.py" />
      <source>topography must be a function of arrays x and y that gives an elevation for each.</source>
      <translation>topography deve ser uma função dos arrays x e y que devolva uma cota para cada ponto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frame_ground.py" />
      <source>keep_out must be a GeoDataFrame or a GeoSeries of polygons or closed lines.</source>
      <translation>keep_out deve ser um GeoDataFrame ou uma GeoSeries de polígonos ou linhas fechadas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>The data frame</source>
      <translation>O data frame</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>row {row} (index {label})</source>
      <translation>linha {row} (índice {label})</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>The blocks must be a GeoDataFrame or a DataFrame, not {kind}. Read a file with geopandas.read_file or pandas.read_csv first.</source>
      <translation>Os blocos devem ser um GeoDataFrame ou um DataFrame, e não {kind}. Leia antes o arquivo com geopandas.read_file ou pandas.read_csv.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>Row {row} of the data frame is a {kind}. A block must be one point or a polygon.</source>
      <translation>A linha {row} do data frame é do tipo {kind}. Um bloco deve ser um único ponto ou um polígono.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/frames.py" />
      <source>{source} has two fields called "{field}". Rename one.</source>
      <translation>{source} tem dois campos chamados "{field}". Renomeie um deles.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{source} is empty. Save or export it again.</source>
      <translation>{source} está vazio. Salve-o ou exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{source} is not a text file. If it is in a mining program's own format, export it from there as CSV.</source>
      <translation>{source} não é um arquivo de texto. Se estiver no formato próprio de um programa de mineração, exporte-o de lá como CSV.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{path} cannot be read ({reason}). Check the name, and that no other program has locked the file.</source>
      <translation>Não é possível ler {path} ({reason}). Verifique o nome e se outro programa bloqueou o arquivo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>{source}, line {line}: the text is not valid {encoding}. Save the file as UTF-8.</source>
      <translation>{source}, linha {line}: o texto não é {encoding} válido. Salve o arquivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../solver/formats/common/text_files.py" />
      <source>"{encoding}" is not a known encoding. Use a name such as UTF-8, UTF-16 or cp1251.</source>
      <translation>"{encoding}" não é uma codificação conhecida. Use um nome como UTF-8, UTF-16 ou cp1251.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/graph.py" />
      <source>These blocks need each other in a cycle: {chain}. Remove one of its links.</source>
      <translation>Estes blocos dependem uns dos outros em ciclo: {chain}. Remova uma das ligações.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/graph.py" />
      <source>A block must be followed by the count of the blocks that it needs.</source>
      <translation>Um bloco deve ser seguido da quantidade de blocos de que depende.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/graph.py" />
      <source>The line announces {stated:.15g} needed blocks, but lists {count}.</source>
      <translation>A linha anuncia {stated:.15g} blocos precedentes, mas lista {count}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>{source} does not end with EOF. Check that it was not cut short.</source>
      <translation>{source} não termina com EOF. Verifique se não foi truncado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>{section} has {count} lines where the header calls for {needed}. No line starts with "{start}".</source>
      <translation>{section} tem {count} linhas, mas o cabeçalho exige {needed}. Nenhuma linha começa com "{start}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>A limit must end with L and one number, G and one number, or I and two.</source>
      <translation>Um limite deve terminar com L e um número, G e um número, ou I e dois números.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>The lower limit is above the upper one.</source>
      <translation>O limite inferior está acima do superior.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>This line is in no section. A comment must start with %.</source>
      <translation>Esta linha não está em nenhuma seção. Um comentário deve começar com %.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>The file ends without {section}.</source>
      <translation>O arquivo termina sem {section}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>TYPE must be UPIT, CPIT or PCPSP.</source>
      <translation>TYPE deve ser UPIT, CPIT ou PCPSP.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>{section} must be one whole number from {low} to {high}.</source>
      <translation>{section} deve ser um único número inteiro de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>DISCOUNT_RATE must be one fraction from 0 to 1, such as 0.15.</source>
      <translation>DISCOUNT_RATE deve ser uma única fração de 0 a 1, como 0.15.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>This entry was given before, on line {line}. Remove one.</source>
      <translation>Este item já foi informado na linha {line}. Remova um deles.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>"{name}" is not a MineLib section. The nearest is {nearest}.</source>
      <translation>"{name}" não é uma seção da MineLib. A mais parecida é {nearest}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/instance.py" />
      <source>A {kind} file cannot have {section}.</source>
      <translation>Um arquivo {kind} não pode ter {section}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>"{word}" is not a number. MineLib wants decimal points, and spaces between numbers.</source>
      <translation>"{word}" não é um número. A MineLib exige ponto decimal e espaços entre os números.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>{source}, line {line}: {problem}</source>
      <translation>{source}, linha {line}: {problem}</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no block {value:.15g}. Blocks are numbered from 0 to {last}.</source>
      <translation>Não existe o bloco {value:.15g}. Os blocos são numerados de 0 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no period {value:.15g}. Periods are numbered from 0 to {last}.</source>
      <translation>Não existe o período {value:.15g}. Os períodos são numerados de 0 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no destination {value:.15g}. Destinations are numbered from 0 to {last}.</source>
      <translation>Não existe o destino {value:.15g}. Os destinos são numerados de 0 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>There is no constraint {value:.15g}. The header declares {count}, numbered from 0.</source>
      <translation>Não existe a restrição {value:.15g}. O cabeçalho declara {count}, numeradas a partir de 0.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>This line has {count} numbers where {width} belong.</source>
      <translation>Esta linha tem {count} números, mas deveria ter {width}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/lines.py" />
      <source>NBLOCKS is {blocks}, but the list that ends here has {count} blocks. The first without a line is block {block}.</source>
      <translation>NBLOCKS é {blocks}, mas a lista que termina aqui tem {count} blocos. O primeiro sem linha é o bloco {block}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>general side constraint {number}</source>
      <translation>a restrição adicional geral {number}</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>{source} needs {companion} beside it, which is not in {folder}.</source>
      <translation>{source} precisa de {companion} na mesma pasta, mas ele não está em {folder}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>{source} has no objective to solve. Choose the .upit, .cpit or .pcpsp file.</source>
      <translation>{source} não contém um problema de otimização. Escolha o arquivo .upit, .cpit ou .pcpsp.</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>general side constraint {number}, or its like in another period</source>
      <translation>a restrição adicional geral {number}, ou sua equivalente em outro período</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>resource {number}</source>
      <translation>o recurso {number}</translation>
    </message>
    <message>
      <location filename="../solver/formats/minelib/problem_files.py" />
      <source>{source} has more than {count} different side constraints, which is too many for its number of blocks to fit in memory.</source>
      <translation>{source} tem mais de {count} restrições adicionais distintas, o que, com seu número de blocos, não cabe na memória.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>[mining] has a ready-made value and no cost, so this plant's ore would be mined for nothing. Give the plant a "value" too, or give [mining] a "cost" instead.</source>
      <translation>[mining] tem um valor pré-calculado e nenhum custo, de modo que o minério desta usina seria lavrado de graça. Dê também um "value" à usina, ou use um "cost" em [mining] no lugar do valor.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>Plant {plant} has a ready-made value, which this key cannot change. Remove the key, or give the plant a "cost" and a "recovery" instead.</source>
      <translation>A usina {plant} tem um valor pré-calculado, que esta chave não pode alterar. Remova a chave, ou dê à usina "cost" e "recovery" em vez do valor.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>In period {period} the minimum of {minimum:,.12g}{unit} is above the capacity of {capacity:,.12g}{unit}, which proves that no schedule exists. Lower the minimum or raise the capacity.</source>
      <translation>No período {period}, o mínimo de {minimum:,.12g}{unit} supera a capacidade de {capacity:,.12g}{unit}, o que prova que não existe sequenciamento. Reduza o mínimo ou aumente a capacidade.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/consistency.py" />
      <source>The opening stock has no "{field}", which is needed to feed it to {plant} or to count it against a limit. Add its value beside the tonnes.</source>
      <translation>O estoque inicial não tem "{field}", necessário para alimentar {plant} com ele ou contá-lo em um limite. Acrescente o valor junto à tonelagem.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What the blocks weigh and where they are.</source>
      <translation>Quanto pesam os blocos e onde estão.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The overall angle of the pit's walls, ramps included.</source>
      <translation>O ângulo geral das paredes da cava, incluindo as rampas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What it costs to move rock, and how much the fleet can move. Money is in any one currency.</source>
      <translation>Quanto custa movimentar rocha e quanto a frota consegue movimentar. Use qualquer moeda, mas uma só.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A phase is mined from its top down, bench by bench. Leave this page empty to schedule without phases.</source>
      <translation>Uma fase é lavrada de cima para baixo, bancada a bancada. Deixe esta página vazia para sequenciar sem fases.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>per {unit}</source>
      <translation>por {unit}</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What the mine sells.</source>
      <translation>O que a mina vende.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>{unit} a period</source>
      <translation>{unit}/período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Where ore can go. The schedule chooses each block's plant, and so the cut-off grades.</source>
      <translation>Para onde o minério pode ir. O sequenciamento escolhe a usina de cada bloco e, com isso, os teores de corte.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>unlimited</source>
      <translation>sem limite</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ore that waits for a plant. A stockpile is perfectly mixed.</source>
      <translation>Minério à espera de uma usina. Uma pilha é considerada perfeitamente homogeneizada.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Limits on any sum: mill hours, truck hours, acid, one pit's rate or a dump's size.</source>
      <translation>Limites de qualquer soma: horas de moinho, horas de caminhão, ácido, o ritmo de uma cava ou o tamanho de uma pilha de estéril.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>a period</source>
      <translation>a cada período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Money that belongs to no block.</source>
      <translation>Valores que não pertencem a nenhum bloco.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How far the plan looks, and what time costs.</source>
      <translation>O horizonte do plano e o custo do tempo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>detected</source>
      <translation>detectado</translation>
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
      <translation>Lavra</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>benches</source>
      <translation>bancadas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Metals and prices</source>
      <translation>Metais e preços</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Finance</source>
      <translation>Finanças</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>This key is not known. The nearest known one is "{nearest}".</source>
      <translation>Esta chave é desconhecida. A conhecida mais parecida é "{nearest}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Discount rate</source>
      <translation>Taxa de desconto</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>% a year</source>
      <translation>% ao ano</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Length of a period</source>
      <translation>Duração do período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>years</source>
      <translation>anos</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Capacities and fixed costs stay per period, whatever its length.</source>
      <translation>As capacidades e os custos fixos são por período, seja qual for a duração.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Tonnes of a block</source>
      <translation>Tonelagem do bloco</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Density</source>
      <translation>Densidade</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Density unit</source>
      <translation>Unidade de densidade</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Resource class</source>
      <translation>Classe de recurso</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Codes for not estimated</source>
      <translation>Códigos de não estimado</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Density of missing waste</source>
      <translation>Densidade do estéril ausente</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>For a model of the ore alone: fills the empty cells below the surface.</source>
      <translation>Para um modelo só de minério: preenche as células vazias abaixo da superfície.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Merge cells</source>
      <translation>Agrupar células</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Block size</source>
      <translation>Tamanho do bloco</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Along x, y and z.</source>
      <translation>Em x, y e z.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Map unit</source>
      <translation>Unidade do mapa</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Anticlockwise, from the map's x axis to the grid's.</source>
      <translation>No sentido anti-horário, do eixo x do mapa ao da grade.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sub-block sizes</source>
      <translation>Tamanhos de sub-bloco</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Coordinates count cells</source>
      <translation>Coordenadas como índices</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Rows off the grid</source>
      <translation>Linhas fora da grade</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Slope angle</source>
      <translation>Ângulo de talude</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>From the horizontal.</source>
      <translation>A partir da horizontal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Angles by bearing</source>
      <translation>Ângulos por azimute</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Block pattern</source>
      <translation>Padrão de blocos</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Height of a cone</source>
      <translation>Altura do cone</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>More benches follow the angle more closely, and take longer.</source>
      <translation>Com mais bancadas o ângulo é seguido melhor, mas demora mais.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a zone</source>
      <translation>Adicionar zona</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>zone</source>
      <translation>zona</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Mining cost</source>
      <translation>Custo de lavra</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>For ore and waste alike.</source>
      <translation>Igual para minério e estéril.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Mining capacity</source>
      <translation>Capacidade de lavra</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ore loss</source>
      <translation>Perda de minério</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The part of an ore block that never reaches the plant.</source>
      <translation>A parte de um bloco de minério que nunca chega à usina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Dilution</source>
      <translation>Diluição</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Barren rock that is added to the rest.</source>
      <translation>Rocha sem teor que se soma ao restante.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Haulage cost</source>
      <translation>Custo de transporte</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>per t and {unit}</source>
      <translation>por t e por {unit}</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Added for the depth below the haulage level.</source>
      <translation>Somado conforme a profundidade abaixo do nível de transporte.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Haulage level</source>
      <translation>Nível de transporte</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>An elevation.</source>
      <translation>Uma cota.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Working width</source>
      <translation>Largura operacional</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A target, not a rule. It also shapes the phases.</source>
      <translation>É uma meta, não uma regra. Também molda as fases.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sinking rate</source>
      <translation>Taxa de aprofundamento</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most that one period may mine from one column of blocks.</source>
      <translation>O máximo que um período pode lavrar de uma coluna de blocos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ready-made value</source>
      <translation>Valor pré-calculado</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Phases to design</source>
      <translation>Fases a projetar</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Phase field</source>
      <translation>Campo de fase</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Benches a period</source>
      <translation>Bancadas por período</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most that one period may mine from in one phase.</source>
      <translation>Máximo de bancadas lavradas por fase em um período.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Active phases</source>
      <translation>Fases ativas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Minimum lead</source>
      <translation>Defasagem mínima</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How far a phase must stay below the one after it.</source>
      <translation>Quanto uma fase deve ficar abaixo da seguinte.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Maximum lead</source>
      <translation>Defasagem máxima</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How far a phase may get below the one after it.</source>
      <translation>Quanto uma fase pode ficar abaixo da seguinte.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of recovered metal.</source>
      <translation>De metal recuperado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Taken off the price.</source>
      <translation>Deduzido do preço.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Payable</source>
      <translation>Pagável</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The part of the recovered metal that is paid for.</source>
      <translation>A parte do metal recuperado que é paga.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Royalty</source>
      <translation>Royalty</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of the price.</source>
      <translation>Sobre o preço.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Refining capacity</source>
      <translation>Capacidade de refino</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a metal</source>
      <translation>Adicionar metal</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Processing cost</source>
      <translation>Custo de beneficiamento</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of feed, on top of the mining cost.</source>
      <translation>De alimentação, além do custo de lavra.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Recovery</source>
      <translation>Recuperação</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A metal that is left empty is not recovered.</source>
      <translation>Um metal deixado vazio não é recuperado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Processing capacity</source>
      <translation>Capacidade da usina</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Minimum feed</source>
      <translation>Alimentação mínima</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>It holds in every period, so end it with 0 before the ore runs out.</source>
      <translation>Vale em todos os períodos: termine-a com 0 antes que o minério acabe.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Fixed cut-offs</source>
      <translation>Teores de corte fixos</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Takes only</source>
      <translation>Só aceita</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a plant</source>
      <translation>Adicionar usina</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>plant</source>
      <translation>usina2</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Feeds</source>
      <translation>Alimenta</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Reclaiming cost</source>
      <translation>Custo de retomada</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Maximum stock</source>
      <translation>Estoque máximo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>At a period's end.</source>
      <translation>No fim de um período.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Reclaiming capacity</source>
      <translation>Capacidade de retomada</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a stockpile</source>
      <translation>Adicionar pilha</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>stockpile</source>
      <translation>pilha</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Amount</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>What each tonne counts for, such as hours.</source>
      <translation>Quanto cada tonelada conta, por exemplo em horas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sent to</source>
      <translation>Enviado para</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Counts only</source>
      <translation>Só conta</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Add a limit</source>
      <translation>Adicionar limite</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>limit</source>
      <translation>limite</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Fixed cost</source>
      <translation>Custo fixo</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Paid in each period of the life.</source>
      <translation>Pago em cada período da vida útil.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Sustaining capital</source>
      <translation>Capital de manutenção</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Tax rate</source>
      <translation>Alíquota de imposto</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Of profit. Tax is reported, not optimised.</source>
      <translation>Sobre o lucro. O imposto é informado, não otimizado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Depreciation</source>
      <translation>Depreciação</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>periods</source>
      <translation>períodos</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Capital is written off evenly against tax.</source>
      <translation>O capital é depreciado linearmente para fins de imposto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The longest life. The mine may close sooner.</source>
      <translation>A vida útil máxima. A mina pode fechar antes.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Cash is discounted from its period's end, or else from its start.</source>
      <translation>Se marcado, o fluxo é descontado a partir do fim do período; senão, do início.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>st is a short ton. Results are always in tonnes.</source>
      <translation>st é a tonelada curta. Os resultados são sempre em toneladas métricas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Divides the statement of reserves.</source>
      <translation>Subdivide o quadro de reservas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Such a grade counts as zero, and such a weight as air.</source>
      <translation>Um teor assim conta como zero, e um peso assim, como ar.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>How many along x, y and z. Larger blocks schedule faster.</source>
      <translation>Quantas em x, y e z. Blocos maiores são sequenciados mais rápido.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>the CRS's, else m</source>
      <translation>a do SRC, ou m</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The fields with each row's own size. Usual names are detected.</source>
      <translation>Os campos com o tamanho de cada linha. Os nomes usuais são detectados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>This needs the block size.</source>
      <translation>Requer o tamanho do bloco.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Skipped rows are never mined.</source>
      <translation>As linhas ignoradas nunca são lavradas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Clockwise from north. Angles in between are interpolated.</source>
      <translation>No sentido horário a partir do norte. Os ângulos intermediários são interpolados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>A block needs five or nine blocks on the bench above.</source>
      <translation>Um bloco requer cinco ou nove blocos da bancada acima.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Blocks in no listed zone take the slope above.</source>
      <translation>Os blocos fora das zonas listadas usam o talude acima.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Instead of a cost: a field with each block's whole value as waste.</source>
      <translation>Em vez de um custo: um campo com o valor total de cada bloco como estéril.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>At most this many. The design seeks the working width.</source>
      <translation>No máximo. O projeto busca a largura operacional.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Your own design: whole numbers in the order of mining. Empty or 0 is no phase.</source>
      <translation>Seu próprio projeto: números inteiros na ordem de lavra. Vazio ou 0 é sem fase.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most that one period may mine from.</source>
      <translation>Máximo de fases lavradas em um período.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Ounces are troy ounces, and st is a short ton.</source>
      <translation>As onças são troy, e st é a tonelada curta.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>It takes no block below these, before dilution.</source>
      <translation>Não aceita blocos abaixo destes teores, antes da diluição.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>On each period's average feed, in the field's own unit.</source>
      <translation>Sobre a alimentação média de cada período, na unidade do campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Blocks with a listed value in every field.</source>
      <translation>Blocos com um dos valores listados em cada campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Instead of a cost: a field with each block's whole value here, mining paid.</source>
      <translation>Em vez de um custo: um campo com o valor total de cada bloco aqui, já paga a lavra.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>It takes only blocks that this plant would take.</source>
      <translation>Só recebe blocos que esta usina aceitaria.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Its "tonnes", and every field that its plant reads.</source>
      <translation>Sua tonelagem ("tonnes") e cada campo que sua usina lê.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>With none chosen, all tonnes count when they are mined.</source>
      <translation>Se nenhum for escolhido, toda a tonelagem conta ao ser lavrada.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The most over the whole life.</source>
      <translation>O máximo em toda a vida útil.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Paid at time zero, whatever the plan.</source>
      <translation>Pago no instante zero, seja qual for o plano.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>Paid in the life's last period.</source>
      <translation>Pago no último período da vida útil.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>"{key}" belongs in {sections}.</source>
      <translation>"{key}" deve ficar em {sections}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>stop the run</source>
      <translation>interrompem a execução</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>are skipped</source>
      <translation>são ignoradas</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/definitions.py" />
      <source>The keys here are: {keys}.</source>
      <translation>As chaves aqui são: {keys}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no plant "{name}". Use one of: {options}.</source>
      <translation>Não existe a usina "{name}". Use uma destas: {options}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no plant. Add a section such as [plants.mill], with a cost and a recovery, or a value.</source>
      <translation>Não há nenhuma usina. Adicione uma seção como [plants.mill], com um custo (cost) e uma recuperação (recovery), ou um valor (value).</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This scenario has format {version}, and this version of Pit Scheduler reads up to format {known}. Update Pit Scheduler.</source>
      <translation>Este cenário tem o formato {version}, e esta versão do Pit Scheduler lê até o formato {known}. Atualize o Pit Scheduler.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>"{first}" and "{second}" cannot both be given. Remove one.</source>
      <translation>"{first}" e "{second}" não podem ser informados juntos. Remova um deles.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>One of these keys is needed: {keys}.</source>
      <translation>É necessária uma destas chaves: {keys}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This key needs "{other}" beside it.</source>
      <translation>Esta chave precisa vir acompanhada de "{other}".</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>min_lead is {least} and max_lead is {most}: a phase cannot stay that far ahead of the next and also that near it. Lower min_lead, or raise max_lead.</source>
      <translation>min_lead é {least} e max_lead é {most}: uma fase não pode ficar tão à frente da seguinte e, ao mesmo tempo, tão perto dela. Reduza min_lead ou aumente max_lead.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>"waste" is the name of the dump. Give the plant another name.</source>
      <translation>"waste" é o nome da pilha de estéril. Dê outro nome à usina.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no metal to recover. Add a section such as [metals.cu].</source>
      <translation>Não há metal a recuperar. Adicione uma seção como [metals.cu].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>"{name}" is already the name of a plant or of the dump. Give the stockpile another name.</source>
      <translation>"{name}" já é o nome de uma usina ou da pilha de estéril. Dê outro nome à pilha de estoque.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This key needs a section with a name, such as [{group}.NAME].</source>
      <translation>Esta chave precisa de uma seção com nome, como [{group}.NOME].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>This key is missing. Add it to [{section}].</source>
      <translation>Falta esta chave. Adicione-a a [{section}].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/keys.py" />
      <source>There is no such metal. The nearest is "{nearest}", and the metals are: {metals}.</source>
      <translation>Esse metal não existe. O mais parecido é "{nearest}", e os metais são: {metals}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>{parameter} does not apply, because the scenario has no metal. Clear it.</source>
      <translation>{parameter} não se aplica, porque o cenário não tem metal. Deixe-o vazio.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>TONNES_FIELD and DENSITY cannot both be given. Clear one.</source>
      <translation>TONNES_FIELD e DENSITY não podem ser informados juntos. Deixe um deles vazio.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>Choose a scenario file (SCENARIO), or fill in these parameters too: {parameters}.</source>
      <translation>Escolha um arquivo de cenário (SCENARIO) ou preencha também estes parâmetros: {parameters}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>{parameter} could mean any of the metals {names}. Clear it, and set the value in the scenario file.</source>
      <translation>{parameter} pode se referir a qualquer um dos metais {names}. Deixe-o vazio e defina o valor no arquivo de cenário.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/plain_form.py" />
      <source>{parameter} could mean any of the plants {names}. Clear it, and set the value in the scenario file.</source>
      <translation>{parameter} pode se referir a qualquer uma das usinas {names}. Deixe-o vazio e defina o valor no arquivo de cenário.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>{source}, line {line}: this is not valid TOML ({reason}): {text}
{advice}</source>
      <translation>{source}, linha {line}: isto não é TOML válido ({reason}): {text}
{advice}</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>Replace the curly quotes with straight ones.</source>
      <translation>Troque as aspas curvas por aspas retas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>{path} is not there, but {other} is: a text editor has added the ending. Choose that file.</source>
      <translation>{path} não existe, mas {other} sim: um editor de texto acrescentou a extensão. Escolha esse arquivo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>{source} is too large to be a scenario. Choose a .toml file.</source>
      <translation>{source} é grande demais para ser um cenário. Escolha um arquivo .toml.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>The key or section is given twice. Remove one.</source>
      <translation>A chave ou seção aparece duas vezes. Remova uma delas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>Write numbers as 0.75, 25000000 or 25e6: no decimal comma, thousands separator or unit.</source>
      <translation>Escreva os números como 0.75, 25000000 ou 25e6: sem vírgula decimal, separador de milhares ou unidade.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_file.py" />
      <source>Write each line as key = value, with text in "quotes", and sections as [name].</source>
      <translation>Escreva cada linha como chave = valor, com o texto entre "aspas" e as seções como [nome].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>{source} is not Unicode, and is read as {encoding}. If accented letters come out wrong, save it as UTF-8.</source>
      <translation>{source} não está em Unicode e é lido como {encoding}. Se as letras acentuadas saírem erradas, salve-o como UTF-8.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>slope.benches has no effect beside a pattern, which looks one bench up.</source>
      <translation>slope.benches não tem efeito junto com um padrão, que considera só a bancada logo acima.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>In period {period}, finance.fixed_cost is below the interest on closure_cost, so mining a token block would pay by putting closure off. No block is mined for that alone. Raise fixed_cost to what it costs to keep the site open.</source>
      <translation>No período {period}, finance.fixed_cost é menor que os juros sobre closure_cost, por isso lavrar um bloco simbólico compensaria por adiar o fechamento. Nenhum bloco é lavrado só por isso. Aumente fixed_cost para o que custa manter a operação aberta.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>{key} = {share:g} looks like a fraction, but it is read as {share:g} per cent. For {meant:g}%, write {meant:g}.</source>
      <translation>{key} = {share:g} parece uma fração, mas é lido como {share:g} por cento. Para {meant:g}%, escreva {meant:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>A slope of {angle:g}° is nearly flat. Angles are in degrees from the horizontal.</source>
      <translation>Um talude de {angle:g}° é quase plano. Os ângulos são em graus a partir da horizontal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>The price of {metal} has no effect, because every plant has a ready-made value.</source>
      <translation>O preço de {metal} não tem efeito, porque todas as usinas têm um valor pré-calculado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>No plant recovers {metal}, so it earns nothing.</source>
      <translation>Nenhuma usina recupera {metal}, por isso esse metal não gera receita.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>The opening stock of {pile} has a "{field}" that plant {plant} would not take from the pit. It may be fed all the same. To prevent that, remove it.</source>
      <translation>O estoque inicial de {pile} tem um valor de "{field}" que a usina {plant} não aceitaria da cava. Mesmo assim, pode ser alimentado. Para evitar isso, remova-o.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/scenario_warnings.py" />
      <source>Refining {metal} costs at least its price. Both are per {unit} of metal.</source>
      <translation>O custo de refino de {metal} é igual ou superior ao seu preço. Ambos são por {unit} de metal.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be a table: a [section], or {{ name = value }}.</source>
      <translation>{value} deve ser uma tabela: uma [seção] ou {{ nome = valor }}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>The list is empty. Give at least one entry.</source>
      <translation>A lista está vazia. Informe pelo menos um item.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not a number. Write one without quotes or units.</source>
      <translation>{value} não é um número. Escreva um número sem aspas nem unidades.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is too low. It must be above {low:g}.</source>
      <translation>{value} é baixo demais. Deve ser maior que {low:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is too low. It must be at least {low:g}.</source>
      <translation>{value} é baixo demais. Deve ser no mínimo {low:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is too high. It must be at most {high:g}.</source>
      <translation>{value} é alto demais. Deve ser no máximo {high:g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not a whole number.</source>
      <translation>{value} não é um número inteiro.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be true or false, without quotes.</source>
      <translation>{value} deve ser true ou false, sem aspas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not the name of a field. Write the name in quotes.</source>
      <translation>{value} não é o nome de um campo. Escreva o nome entre aspas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not the name of a plant. Write the name in quotes.</source>
      <translation>{value} não é o nome de uma usina. Escreva o nome entre aspas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} is not known. Use one of: {options}.</source>
      <translation>{value} é desconhecido. Use uma destas opções: {options}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>This key cannot vary by period. Give one number, or the name of a field.</source>
      <translation>Esta chave não pode variar por período. Informe um único número ou o nome de um campo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be a list of {count} entries, such as {example}.</source>
      <translation>{value} deve ser uma lista de {count} itens, como {example}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must be a number, or a text in quotes.</source>
      <translation>{value} deve ser um número ou um texto entre aspas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>Give a list of bearings and angles, such as [[0, 45], [120, 38]].</source>
      <translation>Informe uma lista de azimutes e ângulos, como [[0, 45], [120, 38]].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>A recovery cannot vary by period. Give one number, the name of a field, or a curve of grades and per cents, such as [[0.2, 70], [0.8, 90]].</source>
      <translation>Uma recuperação não pode variar por período. Informe um número, o nome de um campo ou uma curva de teores e porcentagens, como [[0.2, 70], [0.8, 90]].</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>{value} must have the lower limit first.</source>
      <translation>{value} deve ter o limite inferior primeiro.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>Bearing {bearing:g} has two angles. Keep one; 360 is the same as 0.</source>
      <translation>O azimute {bearing:g} tem dois ângulos. Mantenha um; 360 é o mesmo que 0.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>The curve's grades must rise, but {grade:g} follows {before:g}. Write each point as [grade, per cent], from the lowest grade up.</source>
      <translation>Os teores da curva devem ser crescentes, mas {grade:g} vem depois de {before:g}. Escreva cada ponto como [teor, porcentagem], do menor teor ao maior.</translation>
    </message>
    <message>
      <location filename="../solver/formats/scenario/values.py" />
      <source>Give a list of codes, such as [-99], or the word "negative".</source>
      <translation>Informe uma lista de códigos, como [-99], ou a palavra "negative".</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>DXF drawing. Its CAD layers: {names}.</source>
      <translation>Desenho DXF. Suas camadas CAD: {names}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>Left out, as no triangles, lines or points: {kinds}.</source>
      <translation>Ignorados, por não serem triângulos, linhas nem pontos: {kinds}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>it is cut short</source>
      <translation>está truncado</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>{source} cannot be read as a DXF drawing ({reason}). Export it again.</source>
      <translation>Não é possível ler {source} como desenho DXF ({reason}). Exporte-o de novo.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/dxf.py" />
      <source>CAD_LAYERS: {source} has nothing on a layer "{name}". It has: {names}.</source>
      <translation>CAD_LAYERS: {source} não tem nada em uma camada "{name}". Tem: {names}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>The raster has {width:,} by {lines:,} pixels of {size:g}, from x {west:.10g} to {east:.10g} and y {south:.10g} to {north:.10g}.</source>
      <translation>O raster tem {width:,} por {lines:,} pixels de {size:g}, com x de {west:.10g} a {east:.10g} e y de {south:.10g} a {north:.10g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>That is too many. Give a larger CELL_SIZE, or remove what lies far off.</source>
      <translation>São pixels demais. Informe um CELL_SIZE maior ou remova o que estiver muito afastado.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{source} holds no triangles, lines or points.</source>
      <translation>{source} não contém triângulos, linhas nem pontos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{source} has no elevations other than 0. Export it in three dimensions, or name the field that holds them with Z_FIELD.</source>
      <translation>{source} não tem cotas diferentes de 0. Exporte-o em três dimensões ou indique com Z_FIELD o campo que as contém.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>No part of {source} has elevations.</source>
      <translation>Nenhuma parte de {source} tem cotas.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>Band {band} is {name}, with elevations from {low:.6g} to {high:.6g}.</source>
      <translation>A banda {band} é {name}, com cotas de {low:.6g} a {high:.6g}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{source} has triangles, so its {count:,} lines and points are left out. To use those instead, name their layers in CAD_LAYERS.</source>
      <translation>{source} tem triângulos, por isso suas {count:,} linhas e pontos são ignorados. Para usá-los no lugar dos triângulos, indique suas camadas em CAD_LAYERS.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>{name} covers no pixel of {size:g}. Give a smaller CELL_SIZE.</source>
      <translation>{name} não cobre nenhum pixel de {size:g}. Informe um CELL_SIZE menor.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/surface_import.py" />
      <source>Over {share:.0%} of {name}, triangles lie above one another, and the lowest is taken. That is right for the solid of a pit. For a topography, export the ground's surface alone.</source>
      <translation>Em {share:.0%} de {name} há triângulos sobrepostos, e usa-se o mais baixo. Isso é correto para o sólido de uma cava. Para uma topografia, exporte só a superfície do terreno.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/survey.py" />
      <source>{source}: {count:,} vertices have an elevation such as {value:g}, far from all the others. It is taken to mean that they have none, and they are left out.</source>
      <translation>{source}: {count:,} vértices têm uma cota como {value:g}, muito distante de todas as outras. Entende-se que não têm cota, e são ignorados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/triangulation.py" />
      <source>{source} has several elevations at each place, as at x {x:.10g}, y {y:.10g}, so it is not one surface. If it is a block model, use Import block model.</source>
      <translation>{source} tem várias cotas em cada local, como em x {x:.10g}, y {y:.10g}, por isso não é uma única superfície. Se for um modelo de blocos, use Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/triangulation.py" />
      <source>{source} has different elevations at nearly one place, as at x {x:.10g}, y {y:.10g}, so the surface is uncertain there. If it holds several surfaces, import one at a time: CAD_LAYERS chooses from a drawing.</source>
      <translation>{source} tem cotas diferentes quase no mesmo local, como em x {x:.10g}, y {y:.10g}, por isso a superfície é incerta ali. Se contém várias superfícies, importe uma de cada vez: CAD_LAYERS permite escolher em um desenho.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/triangulation.py" />
      <source>{source} covers no area: a surface needs three points with elevations that are not on one straight line.</source>
      <translation>{source} não cobre nenhuma área: uma superfície precisa de três pontos cotados que não estejam alinhados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>x is from {x}, y from {y} and z from {z}.</source>
      <translation>Origem de x: {x}; de y: {y}; de z: {z}.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>Nothing says which columns of {source} are x, y and z. Its first row is: {row}. Name all {count} in order with FIELD_NAMES, such as id,y,x,z,code for a point's number, northing, easting, elevation and description.</source>
      <translation>Nada indica quais colunas de {source} são x, y e z. Sua primeira linha é: {row}. Nomeie as {count} em ordem com FIELD_NAMES, por exemplo id,y,x,z,code para número, norte, leste, cota e descrição de um ponto.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>{source}, {where}: the point has no x or no y. Complete or remove it.</source>
      <translation>{source}, {where}: falta x ou y no ponto. Complete-o ou remova-o.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>{source}: {count:,} points have no elevation, from {where}. They are left out.</source>
      <translation>{source}: {count:,} pontos não têm cota (o primeiro: {where}). São ignorados.</translation>
    </message>
    <message>
      <location filename="../solver/formats/surfaces/xyz.py" />
      <source>No points were found in {source}: its first lines do not hold three numbers each. If it is a table of x, y and z, set SEPARATOR and DATA_LINE.</source>
      <translation>Nenhum ponto foi encontrado em {source}: suas primeiras linhas não têm três números cada. Se for uma tabela de x, y e z, defina SEPARATOR e DATA_LINE.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>The cut-offs are {cutoffs}.</source>
      <translation>Os teores de corte são {cutoffs}.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>Field "{field}" has more than {most} values, so there are no curves by class. Check class under [blocks].</source>
      <translation>O campo "{field}" tem mais de {most} valores, por isso não há curvas por classe. Verifique class em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>Field "{field}" is no metal's grade in the scenario, so its unit is not known, and metal is tonnes × grade.</source>
      <translation>O campo "{field}" não é o teor de nenhum metal do cenário, por isso sua unidade é desconhecida e o metal é tonelagem × teor.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>No block reaches the lowest cut-off. The highest value in field "{field}" is {highest:g}.</source>
      <translation>Nenhum bloco atinge o menor teor de corte. O maior valor do campo "{field}" é {highest:g}.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>The scenario has no metal, so choose a grade field (GRADE_FIELD).</source>
      <translation>O cenário não tem metais, por isso escolha um campo de teor (GRADE_FIELD).</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>GRADE_FIELD: "{field}" is a value for the whole block. Choose a field that is per tonne, such as a grade.</source>
      <translation>GRADE_FIELD: "{field}" é um valor do bloco inteiro. Escolha um campo por tonelada, como um teor.</translation>
    </message>
    <message>
      <location filename="../solver/grade_tonnage.py" />
      <source>CUTOFFS takes up to {most:,} finite numbers.</source>
      <translation>CUTOFFS aceita até {most:,} números finitos.</translation>
    </message>
    <message>
      <location filename="../solver/methods/best_npv/widening.py" />
      <source>Seeking the minimum width took the workable share from {before:.0%} to {after:.0%}, and the NPV from {plain:,.0f} to {npv:,.0f}.</source>
      <translation>A busca da largura mínima levou a proporção operacionalizável de {before:.0%} para {after:.0%}, e o VPL de {plain:,.0f} para {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/methods/best_npv/widening.py" />
      <source>Less than {target:.0%} of the tonnes are workable: no plan with more was found within {loss:.0%} of the NPV. Try more effort, or a smaller `min_width`.</source>
      <translation>Menos de {target:.0%} da tonelagem é operacionalizável: não foi encontrado um plano com mais que perdesse até {loss:.0%} do VPL. Tente mais esforço ou um `min_width` menor.</translation>
    </message>
    <message>
      <location filename="../solver/methods/bound/knapsack_cuts.py" />
      <source>Working out how much ore the first periods can uncover.</source>
      <translation>Calculando quanto minério os primeiros períodos conseguem liberar.</translation>
    </message>
    <message>
      <location filename="../solver/methods/core/highs.py" />
      <source>The solver lost precision on this model. Look for a block or a limit that is millions of times larger than the others.</source>
      <translation>O otimizador perdeu precisão neste modelo. Procure um bloco ou um limite milhões de vezes maior que os outros.</translation>
    </message>
    <message>
      <location filename="../solver/methods/exact/whole_model.py" />
      <source>The exact method is for small models. This one has {blocks:,} blocks to schedule over {periods} periods, which makes {rows:,} constraints and variables (the limit is {limit:,}) and needs about {gigabytes:,.0f} GB. Use the method for the best NPV, or merge blocks with `reblock`.</source>
      <translation>O método exato é para modelos pequenos. Este tem {blocks:,} blocos a sequenciar em {periods} períodos, o que dá {rows:,} restrições e variáveis (o limite é {limit:,}) e exige cerca de {gigabytes:,.0f} GB. Use o método do melhor VPL, ou agrupe blocos com `reblock`.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>No schedule was found that keeps {rule} in period {period}: the nearest reaches {reached} {unit} against a limit of {limit} {unit}.</source>
      <translation>Não foi encontrado um sequenciamento que respeite {rule} no período {period}: o mais próximo alcança {reached} {unit} para um limite de {limit} {unit}.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>Each phase is mined bench by bench, and under {rules}, which delays its ore.</source>
      <translation>Cada fase é lavrada bancada a bancada e sujeita a {rules}, o que atrasa seu minério.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The relaxation proves that no schedule keeps all the rules together.</source>
      <translation>A relaxação prova que nenhum sequenciamento respeita todas as regras ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>No schedule was found that keeps stockpile {pile} within its capacity in period {period}: the nearest is over by {amount} t.</source>
      <translation>Não foi encontrado um sequenciamento que mantenha a pilha {pile} dentro da capacidade no período {period}: o mais próximo a excede em {amount} t.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>No schedule was found that keeps {rule}: the nearest misses it by {amount:,.6g}.</source>
      <translation>Não foi encontrado um sequenciamento que respeite {rule}: o mais próximo se desvia em {amount:,.6g}.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>Each phase is mined bench by bench, which delays its ore.</source>
      <translation>Cada fase é lavrada bancada a bancada, o que atrasa seu minério.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The penalised method sees one period at a time, so it cannot keep {rule}, which spans several. Use the method for the best NPV.</source>
      <translation>O método penalizado vê um período por vez, por isso não consegue respeitar {rule}, que abrange vários. Use o método Melhor VPL.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The exact method cannot take [stockpiles], because mixing is not linear. Use the method for the best NPV.</source>
      <translation>O método exato não aceita [stockpiles], porque a mistura não é linear. Use o método do melhor VPL.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>It is proven that no schedule keeps all the rules together.</source>
      <translation>Está provado que nenhum sequenciamento respeita todas as regras ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>Raise its capacity, or what may be reclaimed and fed before then.</source>
      <translation>Aumente sua capacidade, ou o que pode ser retomado e alimentado antes desse período.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The time limit of {seconds:g} s ran out before a schedule was found that keeps every rule. Raise the limit, or leave it out.</source>
      <translation>O limite de tempo de {seconds:g} s se esgotou antes de se encontrar um sequenciamento que respeite todas as regras. Aumente o limite ou remova-o.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The relaxation does not prove that none exists: the penalised method cannot look ahead, so try the method for the best NPV.</source>
      <translation>A relaxação não prova que não exista nenhum: o método penalizado não olha adiante, por isso tente o método do melhor VPL.</translation>
    </message>
    <message>
      <location filename="../solver/methods/failure.py" />
      <source>The relaxation does not prove that none exists: more effort may find one.</source>
      <translation>A relaxação não prova que não exista nenhum: com mais esforço, talvez se encontre um.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>Scheduling {blocks:,} of {total:,} blocks over {periods} periods.</source>
      <translation>Sequenciando {blocks:,} de {total:,} blocos em {periods} períodos.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>No plan was found that pays in these phases.</source>
      <translation>Não foi encontrado um plano rentável com estas fases.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>The time limit of {seconds:g} s cut the search short. With more time the schedule may be better, and another run may give another one.</source>
      <translation>O limite de tempo de {seconds:g} s interrompeu a busca. Com mais tempo o sequenciamento pode ser melhor, e outra execução pode dar um resultado diferente.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>No period pays by itself, so the penalised method mines nothing, although the ultimate pit has value. The method for the best NPV strips waste ahead of buried ore.</source>
      <translation>Nenhum período se paga sozinho, por isso o método penalizado não lavra nada, embora a cava final tenha valor. O método do melhor VPL antecipa o decapeamento para chegar ao minério coberto.</translation>
    </message>
    <message>
      <location filename="../solver/methods/solve.py" />
      <source>HiGHS is solving the whole model. This can take long; a time limit ends it.</source>
      <translation>O HiGHS está resolvendo o modelo inteiro. Isso pode demorar; um limite de tempo encerra a busca.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>{source}: {kind} with {blocks:,} blocks and {arcs:,} precedences. Periods: {periods}. Destinations: {destinations}.</source>
      <translation>{source}: {kind} com {blocks:,} blocos e {arcs:,} precedências. Períodos: {periods}. Destinos: {destinations}.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Block {block} goes to a forbidden destination.</source>
      <translation>O bloco {block} vai para um destino proibido.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Block {block} is mined before block {needed}, which it needs.</source>
      <translation>O bloco {block} é lavrado antes do bloco {needed}, do qual depende.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>It is worth {npv:,.2f}, not {claimed:,.2f}.</source>
      <translation>Ele vale {npv:,.2f}, e não {claimed:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>The schedule failed its check, so nothing was written. This is a fault in Pit Scheduler; please report it. {faults}</source>
      <translation>O sequenciamento não passou na verificação, por isso nada foi gravado. Esta é uma falha do Pit Scheduler; por favor, relate-a. {faults}</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Resource {number} comes to {total:,.2f} in period {period}, outside its limits.</source>
      <translation>O recurso {number} soma {total:,.2f} no período {period}, fora de seus limites.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>General side constraint {number} comes to {total:,.2f}, outside its limits.</source>
      <translation>A restrição adicional geral {number} soma {total:,.2f}, fora de seus limites.</translation>
    </message>
    <message>
      <location filename="../solver/minelib.py" />
      <source>Block {block} has a period or destination that does not exist.</source>
      <translation>O bloco {block} tem um período ou destino que não existe.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/building.py" />
      <source>{rows:,} rows make {blocks:,} blocks of {size} at a rotation of {rotation:g}°, on {benches:,} benches, with {tonnes:,.0f} t of rock.</source>
      <translation>{rows:,} linhas formam {blocks:,} blocos de {size} com rotação de {rotation:g}°, em {benches:,} bancadas, com {tonnes:,.0f} t de rocha.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/building.py" />
      <source>Field "{field}" seems to be in feet, but the map unit is taken as metres. Set length_unit = "ft" or "m" under [blocks].</source>
      <translation>O campo "{field}" parece estar em pés, mas a unidade do mapa é tomada como metros. Defina length_unit = "ft" ou "m" em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/building.py" />
      <source>{source}: the model is one block thick along {axes}, so nothing tells the size that way, and tonnes from a density need it. Give size = [x, y, z] under [blocks].</source>
      <translation>{source}: há um só bloco ao longo de {axes}, por isso nada indica o tamanho nessa direção, e ele é necessário para obter a tonelagem pela densidade. Informe size = [x, y, z] em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value} where a number is needed (rows at fault: {count:,}). Only a grade may be missing; fill these in.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value} onde é preciso um número (linhas com erro: {count:,}). Só um teor pode estar ausente; preencha esses valores.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a cost per tonne cannot be below zero. Write costs as positive numbers.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas um custo por tonelada não pode ser menor que zero. Escreva os custos como números positivos.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but {key} is a per cent from 0 to {most}.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas {key} é uma porcentagem de 0 a {most}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>The values of {key} in field "{field}" are at most {highest:g}, and look like fractions. They are read as per cent: write 5, not 0.05.</source>
      <translation>Os valores de {key} no campo "{field}" não passam de {highest:g} e parecem frações. São lidos como porcentagem: escreva 5, e não 0.05.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a grade cannot be negative (rows at fault: {count:,}). If that means “not estimated”, set missing = [{code:g}] or missing = "negative" under [blocks].</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas um teor não pode ser negativo (linhas com erro: {count:,}). Se isso significa “não estimado”, defina missing = [{code:g}] ou missing = "negative" em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>Missing or empty grades in field "{field}", which count as zero: {count:,}.</source>
      <translation>Teores ausentes ou vazios no campo "{field}", que contam como zero: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value} {unit}, which is above 100% metal. Check metals.{metal}.grade_unit, or list the value as missing under [blocks] if it means “not estimated”.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value} {unit}, o que passa de 100% de metal. Verifique metals.{metal}.grade_unit, ou liste o valor como missing em [blocks] se ele significa “não estimado”.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a recovery is a per cent from 0 to 100.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas uma recuperação é uma porcentagem de 0 a 100.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>The recoveries in field "{field}" are at most {highest:g}, and look like fractions. They are read as per cent: write 88, not 0.88.</source>
      <translation>As recuperações no campo "{field}" são de no máximo {highest:g} e parecem frações. Elas são lidas como porcentagem: escreva 88, e não 0.88.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>No block has "{zone}" in field "{field}", so [slope.zones.{zone}] does nothing. Letter case counts. The field holds: {values}.</source>
      <translation>Nenhum bloco tem "{zone}" no campo "{field}", por isso [slope.zones.{zone}] não tem efeito. Maiúsculas e minúsculas fazem diferença. O campo contém: {values}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a slope angle is in degrees, above 0 and at most 90.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas um ângulo de talude é dado em graus, acima de 0 e no máximo 90.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/fields.py" />
      <source>No block has {value} in field "{field}", which {key} lists. Letter case counts. The field holds: {values}.</source>
      <translation>Nenhum bloco tem no campo "{field}" o valor {value}, listado em {key}. Maiúsculas e minúsculas fazem diferença. O campo contém: {values}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>fill_density adds {blocks:,} blocks and {tonnes:,.0f} t of waste.</source>
      <translation>fill_density acrescenta {blocks:,} blocos e {tonnes:,.0f} t de estéril.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>fill_density would add too many blocks, as the ground lies {depth:,.0f} benches above the deepest one. Check the slope angle and the topography's datum and unit, or merge cells with reblock under [blocks].</source>
      <translation>fill_density acrescentaria blocos demais, pois o terreno fica {depth:,.0f} bancadas acima do bloco mais profundo. Verifique o ângulo de talude e o datum e a unidade da topografia, ou agrupe células com reblock em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>{source}, {where}: field "{field}" holds {value}, yet "{mark}" is 1, which marks the barren waste that fill_density adds. If "{mark}" means something else in this model, rename that field.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas "{mark}" é 1, o que marca o estéril sem teor que fill_density acrescenta. Se "{mark}" significa outra coisa neste modelo, renomeie esse campo.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>With no TOPOGRAPHY, waste is filled up to a level surface at {top:g}, the top of the highest block. Give a topography to pay for the real cover.</source>
      <translation>Sem TOPOGRAPHY, o estéril é preenchido até uma superfície horizontal na cota {top:g}, o topo do bloco mais alto. Informe uma topografia para custear o capeamento real.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/filling.py" />
      <source>The topography has a hole or ends within reach of the walls. Waste is filled up to {top:g} there, the highest ground known. Extend the raster to mend it.</source>
      <translation>A topografia tem uma lacuna ou termina dentro do alcance das paredes. Ali o estéril é preenchido até a cota {top:g}, o terreno mais alto conhecido. Amplie o raster para corrigir isso.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{source}: a line ends or forks at x {x:.2f}, y {y:.2f}, so it encloses no area. If it is the boundary of an area, close it, and do not buffer it: a buffer guards only the edge. If it is a road, a river or a pipeline, buffer it by the distance to keep.</source>
      <translation>{source}: uma linha termina ou se bifurca em x {x:.2f}, y {y:.2f}, por isso não delimita uma área. Se for o limite de uma área, feche-a e não aplique buffer: ele protege só a borda. Se for uma estrada, um rio ou um duto, aplique um buffer com a distância a respeitar.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{source} must hold polygons or closed lines, but has points. If they are the corners of an area, join them into a polygon. If each is a place to protect, buffer them by the distance to keep.</source>
      <translation>{source} deve conter polígonos ou linhas fechadas, mas tem pontos. Se forem os vértices de uma área, una-os em um polígono. Se cada um for um local a proteger, aplique um buffer com a distância a respeitar.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{source} is in degrees, and the blocks have no CRS to reproject it to. Give the blocks their CRS. If both are on one mine grid, save it without a CRS.</source>
      <translation>{source} está em graus, e os blocos não têm um SRC para o qual reprojetá-la. Atribua aos blocos o seu SRC. Se ambos estão nas mesmas coordenadas locais da mina, salve-a sem SRC.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>Every block overlaps the keep-out areas, so nothing can be mined. If they are the lease, inside which mining is allowed, give the land around it instead.</source>
      <translation>Todos os blocos se sobrepõem às áreas de restrição, por isso nada pode ser lavrado. Se elas são a concessão, dentro da qual a lavra é permitida, informe em vez disso o terreno ao redor.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>{count:,} blocks overlap the keep-out areas.</source>
      <translation>{count:,} blocos se sobrepõem às áreas de restrição.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/keep_out.py" />
      <source>No block overlaps the keep-out areas, so they change nothing. If some should, check the CRS of both layers.</source>
      <translation>Nenhum bloco se sobrepõe às áreas de restrição, por isso elas não mudam nada. Se algum deveria, verifique o SRC das duas camadas.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/merging.py" />
      <source>{source}: two blocks are in one cell: {rows}. Rows that repeat a place: {count:,}. If they are sub-blocks, name their size fields as sub_size under [blocks]; if they are on different benches, check z and size; if they are parts of one block, such as its ore and its waste, add them up into one row. Remove only true duplicates.</source>
      <translation>{source}: há dois blocos na mesma célula: {rows}. Linhas que repetem uma posição: {count:,}. Se forem sub-blocos, indique seus campos de tamanho como sub_size em [blocks]; se estiverem em bancadas diferentes, verifique z e size; se forem partes de um bloco, como seu minério e seu estéril, some-as em uma só linha. Remova só as duplicatas reais.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/merging.py" />
      <source>{source}: sub-blocks overlap, and fill {filled:.0%} of one cell: {rows}. Remove any parent that is listed beside its sub-blocks, and check sub_size under [blocks].</source>
      <translation>{source}: há sub-blocos sobrepostos, que ocupam {filled:.0%} de uma célula: {rows}. Remova todo bloco-pai listado junto com seus sub-blocos e verifique sub_size em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>The model seems to hold only the ore body: {ore:.0%} of its tonnes are ore, and it fills {filled:.0%} of the box around it. Waste that is not in the model is not paid for, so the pit may look too good. Set fill_density under [blocks], and give a TOPOGRAPHY.</source>
      <translation>O modelo parece conter só o corpo de minério: {ore:.0%} de sua tonelagem é minério, e ele ocupa {filled:.0%} da caixa que o envolve. O estéril que não está no modelo não entra nos custos, por isso a cava pode parecer boa demais. Defina fill_density em [blocks] e informe TOPOGRAPHY.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>The pit reaches the side of the model at {count:,} blocks. Its walls would go on outside, and waste that is not in the model is not paid for. Extend the model, or set fill_density under [blocks].</source>
      <translation>A cava atinge a lateral do modelo em {count:,} blocos. Suas paredes continuariam fora dele, e o estéril que não está no modelo não entra nos custos. Amplie o modelo ou defina fill_density em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>The pit reaches the floor of the model, at elevation {toe:g}. It might go deeper in a deeper model.</source>
      <translation>A cava atinge o fundo do modelo, na cota {toe:g}. Ela poderia descer mais em um modelo mais profundo.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>{name} would take no block of the model. Check accepts and cutoff.</source>
      <translation>{name} não aceitaria nenhum bloco do modelo. Verifique accepts e cutoff.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/model_warnings.py" />
      <source>A block of {heaviest:,.0f} {unit} is heavier than {key}, which is at most {most:,.0f} {unit} a period (blocks that exceed it: {count:,}). Blocks are scheduled whole, so such a block never fits. Check the capacity's unit, or use smaller blocks.</source>
      <translation>Um bloco de {heaviest:,.0f} {unit} excede {key}, que é de no máximo {most:,.0f} {unit} por período (blocos acima disso: {count:,}). Os blocos são sequenciados inteiros, por isso um bloco assim nunca cabe. Verifique a unidade da capacidade ou use blocos menores.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>the fill at {place}</source>
      <translation>o preenchimento em {place}</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{count:,} merged blocks would lie under a later phase, or under none, and so take the phase of the block above them.</source>
      <translation>{count:,} blocos agrupados ficariam sob uma fase posterior, ou sob rocha sem fase, por isso assumem a fase do bloco acima deles.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a phase is a whole number from 1 up (rows at fault: {count:,}). Number the phases in the order of mining, and leave the field empty or 0 outside them.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas uma fase é um número inteiro a partir de 1 (linhas com erro: {count:,}). Numere as fases na ordem de lavra e deixe o campo vazio ou com 0 fora delas.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{source}: no block has a phase in field "{field}", so nothing could be mined. Number the phases from 1, or set count under [phases] to have them designed.</source>
      <translation>{source}: nenhum bloco tem fase no campo "{field}", por isso nada poderia ser lavrado. Numere as fases a partir de 1, ou defina count em [phases] para que sejam projetadas.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{count:,} blocks of {tonnes:,.0f} t leave their phase, because they lie in a keep-out area or need a block that does.</source>
      <translation>{count:,} blocos, com {tonnes:,.0f} t, saem da sua fase porque estão em uma área de restrição ou dependem de um bloco que está.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>The phases in field "{field}" are steeper than [slope]: the cones of {count:,} blocks hold {left:,} blocks of a later phase or of none. The design is trusted, so those need not be mined first. The first is above {rows}.</source>
      <translation>As fases do campo "{field}" são mais íngremes que [slope]: os cones de {count:,} blocos contêm {left:,} blocos de uma fase posterior ou sem fase. O projeto prevalece, por isso eles não precisam ser lavrados antes. O primeiro está acima de {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>{source}: {lower} is in phase {phase}, directly beneath {upper}, which is in {later} (blocks under such an overhang: {count:,}). Put the rock above in the same phase or an earlier one, or the rock below in a later one.</source>
      <translation>{source}: {lower} está na fase {phase}, logo abaixo de {upper}, que está em {later} (blocos sob um talude negativo assim: {count:,}). Ponha a rocha de cima na mesma fase ou em uma anterior, ou a de baixo em uma posterior.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>phase {number}</source>
      <translation>fase {number}</translation>
    </message>
    <message>
      <location filename="../solver/model/build/phasing.py" />
      <source>no phase</source>
      <translation>nenhuma fase</translation>
    </message>
    <message>
      <location filename="../solver/model/build/sample.py" />
      <source>The sample needs at least {count} blocks.</source>
      <translation>O exemplo precisa de pelo menos {count} blocos.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography has elevations such as {value:g} over {count:,} rows, as at x {x:.0f}, y {y:.0f}, while the rest of it lies from {low:g} to {high:g}. They cannot be this model's ground, and are taken as holes: those rows keep their rock there. If {value:g} means no data, declare it so in the raster. If not, mend the raster there.</source>
      <translation>A topografia tem cotas como {value:g} sobre {count:,} linhas, por exemplo em x {x:.0f}, y {y:.0f}, enquanto o restante vai de {low:g} a {high:g}. Não podem ser o terreno deste modelo e são tratadas como lacunas: ali essas linhas mantêm sua rocha. Se {value:g} significa sem dados, declare isso no raster. Se não, corrija o raster nesse local.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>Check that the topography has the model's datum and unit for elevations.</source>
      <translation>Verifique se a topografia usa o datum e a unidade de cotas do modelo.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography removes {gone:,} rows and cuts {cut:,}.</source>
      <translation>A topografia remove {gone:,} linhas e corta {cut:,}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography has no elevation anywhere over {source}, which lies around x {x:.0f}, y {y:.0f}. Check that both have the right CRS and cover the same ground, and that neither has x and y swapped.</source>
      <translation>A topografia não tem nenhuma cota sobre {source}, que fica em torno de x {x:.0f}, y {y:.0f}. Verifique se ambos têm o SRC correto e cobrem o mesmo terreno, e se nenhum está com x e y trocados.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>If the topography is in feet and the model in metres, multiply it by 0.3048 with the Raster calculator.</source>
      <translation>Se a topografia está em pés e o modelo em metros, multiplique-a por 0.3048 com a Calculadora raster.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>If the topography is in metres and the model in feet, divide it by 0.3048 with the Raster calculator.</source>
      <translation>Se a topografia está em metros e o modelo em pés, divida-a por 0.3048 com a Calculadora raster.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography has a hole or ends over {count:,} rows. They keep their rock there: unknown ground is never taken for air. If some of them are air, fill the hole or extend the raster.</source>
      <translation>A topografia tem uma lacuna ou termina sobre {count:,} linhas. Ali elas mantêm sua rocha: terreno desconhecido nunca é tratado como ar. Se algumas forem ar, preencha a lacuna ou amplie o raster.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>Over {share:.1%} of the model the topography lies below its floor of {floor:g}, down to {low:g}. Whole columns of blocks are air there.</source>
      <translation>Em {share:.1%} do modelo, a topografia fica abaixo da sua base de {floor:g}, até a cota {low:g}. Ali, colunas inteiras de blocos são ar.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>Over {share:.1%} of the model the topography lies well above its top of {top:g}, up to {high:g}. The rock between them is not in the model, so mining it costs nothing. If that cover is real, set fill_density under [blocks].</source>
      <translation>Em {share:.1%} do modelo, a topografia fica bem acima do seu topo de {top:g}, até a cota {high:g}. A rocha entre eles não está no modelo, por isso lavrá-la não custa nada. Se esse capeamento é real, defina fill_density em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography lies at least {cover:g} above the model's top of {top:g}, and all of that is filled with waste.</source>
      <translation>A topografia fica pelo menos {cover:g} acima do topo do modelo, de {top:g}, e todo esse espaço é preenchido com estéril.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/topography.py" />
      <source>The topography, at most {highest:g} high, lies below every block of {source}, which starts at {floor:g}.</source>
      <translation>A topografia, com cota máxima de {highest:g}, fica abaixo de todos os blocos de {source}, que começa em {floor:g}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: field "{field}" holds {value}.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>Give tonnes or density under [blocks].</source>
      <translation>Informe tonnes ou density em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but tonnes and densities must be numbers from zero up (rows at fault: {count:,}). If these rows are rock, fill them in. If they are all air, write 0, or add {code:g} to missing = […] under [blocks], which makes air of that code and of empty cells.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas tonelagens e densidades devem ser números a partir de zero (linhas com erro: {count:,}). Se estas linhas são rocha, preencha-as. Se todas são ar, escreva 0, ou acrescente {code:g} a missing = […] em [blocks], o que transforma em ar esse código e as células vazias.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}: field "{field}" is missing or zero in every row, so the model is all air. Name the field with the tonnes or density under [blocks].</source>
      <translation>{source}: o campo "{field}" está sem valor ou é zero em todas as linhas, por isso o modelo é todo ar. Indique em [blocks] o campo com a tonelagem ou a densidade.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>Rows where field "{field}" is missing or empty, which count as air: {count:,}.</source>
      <translation>Linhas com o campo "{field}" não estimado ou vazio, que contam como ar: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: this row has no tonnes or density, so it counts as air, but it lies under rock (such rows: {count:,}). If they are waste and not voids, fill in their weight, or the pit will look too good.</source>
      <translation>{source}, {where}: esta linha não tem tonelagem nem densidade, por isso conta como ar, mas está sob rocha (linhas assim: {count:,}). Se forem estéril e não vazios, preencha seu peso, ou a cava parecerá melhor do que é.</translation>
    </message>
    <message>
      <location filename="../solver/model/build/weights.py" />
      <source>{source}, {where}: field "{field}" holds {value}, which is denser than rock with density_unit = "{unit}" (rows at fault: {count:,}). Correct these rows.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, que com density_unit = "{unit}" é mais denso que rocha (linhas com erro: {count:,}). Corrija estas linhas.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/language.py" />
      <source>1,000</source>
      <translation>1 000</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The model has {blocks:,} blocks, and the limit is {limit:,}. Merge cells with reblock = [2, 2, 1] under [blocks], or cut the model down to the area of the pit.</source>
      <translation>O modelo tem {blocks:,} blocos, e o limite é {limit:,}. Agrupe células com reblock = [2, 2, 1] em [blocks] ou recorte o modelo para a área da cava.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>schedule.periods is {periods:,}, and the limit is {limit}. Use longer periods.</source>
      <translation>schedule.periods é {periods:,}, e o limite é {limit}. Use períodos mais longos.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The blocks and their walls span {x:,.0f} × {y:,.0f} × {z:,.0f} cells, which is too many to hold. Check the block size and the coordinates, schedule distant deposits one at a time, or merge cells with reblock under [blocks].</source>
      <translation>Os blocos e suas paredes abrangem {x:,.0f} × {y:,.0f} × {z:,.0f} células, mais do que é possível armazenar. Verifique o tamanho do bloco e as coordenadas, sequencie depósitos distantes um por vez ou agrupe células com reblock em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The slope's cone above one block holds about {cells:,.0f} cells, and the limit is {limit:,}. Check the angle, lower slope.benches, or merge cells with reblock = [2, 2, 1] under [blocks].</source>
      <translation>O cone de talude acima de um bloco contém cerca de {cells:,.0f} células, e o limite é {limit:,}. Verifique o ângulo, reduza slope.benches ou agrupe células com reblock = [2, 2, 1] em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The slopes need about {needed:,.1f} GB of memory, and this machine has {memory:,.1f} GB. Lower slope.benches, or merge cells with reblock = [2, 2, 1] under [blocks].</source>
      <translation>Os taludes exigem cerca de {needed:,.1f} GB de memória, e esta máquina tem {memory:,.1f} GB. Reduza slope.benches ou agrupe células com reblock = [2, 2, 1] em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>The pit's {blocks:,} blocks times {periods} periods is over the limit of {limit:,}. Merge cells with reblock = [2, 2, 1] under [blocks], or use fewer periods.</source>
      <translation>Os {blocks:,} blocos da cava vezes {periods} períodos passam do limite de {limit:,}. Agrupe células com reblock = [2, 2, 1] em [blocks] ou use menos períodos.</translation>
    </message>
    <message>
      <location filename="../solver/model/common/size_limits.py" />
      <source>{blocks:,} blocks over {periods} periods need at least {needed:,.1f} GB of memory, and this machine has {memory:,.1f} GB. Merge cells with reblock = [2, 2, 1] under [blocks], or use fewer periods.</source>
      <translation>{blocks:,} blocos em {periods} períodos exigem pelo menos {needed:,.1f} GB de memória, e esta máquina tem {memory:,.1f} GB. Agrupe células com reblock = [2, 2, 1] em [blocks] ou use menos períodos.</translation>
    </message>
    <message>
      <location filename="../solver/model/data/density.py" />
      <source>With density_unit = "{unit}" that is {density:.4g} t/m³, which is unlike rock.</source>
      <translation>Com density_unit = "{unit}", isso equivale a {density:.4g} t/m³, o que não é típico de rocha.</translation>
    </message>
    <message>
      <location filename="../solver/model/data/density.py" />
      <source>Correct it, or set density_unit under [blocks] to one of: {units}.</source>
      <translation>Corrija o valor, ou defina density_unit em [blocks] como uma destas unidades: {units}.</translation>
    </message>
    <message>
      <location filename="../solver/model/data/density.py" />
      <source>If it is in {unit}, set density_unit = "{unit}" under [blocks], which makes it {density:.3g} t/m³.</source>
      <translation>Se estiver em {unit}, defina density_unit = "{unit}" em [blocks], o que resulta em {density:.3g} t/m³.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}: the coordinates are in degrees, such as {x:.6g}, {y:.6g}. Slopes and volumes need metres or feet: reproject the layer to a projected CRS, or name fields with mine coordinates as x and y under [blocks].</source>
      <translation>{source}: as coordenadas estão em graus, como {x:.6g}, {y:.6g}. Taludes e volumes exigem metros ou pés: reprojete a camada para um SRC projetado ou indique campos com as coordenadas da mina como x e y em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}: neither the geometry nor a field with a usual name gives the blocks' {axis} coordinate. If this is a table of results, choose the layer of blocks. Otherwise name the field with {axis} = "…" under [blocks] in the scenario, or bring the file in with Import block model. The fields are: {fields}.</source>
      <translation>{source}: nem a geometria nem um campo de nome usual dão a coordenada {axis} dos blocos. Se for uma tabela de resultados, escolha a camada de blocos. Caso contrário, indique o campo com {axis} = "…" em [blocks] no cenário, ou leia o arquivo com Importar modelo de blocos. Os campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}, {where}: the geometry is empty or has no {axis} coordinate. Correct the row, remove it, or name the coordinate fields under [blocks].</source>
      <translation>{source}, {where}: a geometria está vazia ou não tem a coordenada {axis}. Corrija a linha, remova-a ou indique os campos de coordenadas em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but the size of a sub-block must be above zero. Correct it, or name other fields as sub_size under [blocks].</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas o tamanho de um sub-bloco deve ser maior que zero. Corrija-o ou indique outros campos como sub_size em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>Fields "{field}" and "{other}" could both be the {axis} coordinate, and they differ. "{field}" is used; to choose, set {axis} under [blocks].</source>
      <translation>Tanto o campo "{field}" quanto "{other}" podem ser a coordenada {axis}, e eles diferem. Usa-se "{field}"; para escolher, defina {axis} em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/coordinates.py" />
      <source>{source}, {where}: field "{field}" holds {value} where a coordinate belongs. Correct it. Remove the row only if it is not a block: a block that is left out counts as air.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value} onde deveria haver uma coordenada. Corrija-o. Remova a linha só se não for um bloco: um bloco omitido conta como ar.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/indices.py" />
      <source>With indices = true, give the block size as size under [blocks].</source>
      <translation>Com indices = true, informe o tamanho do bloco como size em [blocks].</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/indices.py" />
      <source>The indices do not match the layer's geometry along {axis}, so each block is put at its index times the size. Check size and rotation under [blocks], and that levels count upward.</source>
      <translation>Os índices não correspondem à geometria da camada em {axis}, por isso cada bloco é posicionado no seu índice vezes o tamanho. Verifique size e rotation em [blocks], e se os níveis são contados de baixo para cima.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>{count:,} rows are sub-blocks of {size} blocks. No fields give their sizes, but only one set of sizes fills those blocks, and that is used.</source>
      <translation>{count:,} linhas são sub-blocos de blocos de {size}. Nenhum campo dá seus tamanhos, mas só um conjunto de tamanhos preenche esses blocos, e ele é usado.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>{source} has no blocks. Check that the layer is not empty, and that its filter or selection leaves some features.</source>
      <translation>{source} não tem blocos. Verifique se a camada não está vazia e se o filtro ou a seleção deixa alguma feição.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>The coordinates are coarsely rounded, as in single precision, so centroids may be {distance:.2g} from their cells' centres.</source>
      <translation>As coordenadas têm arredondamento grosseiro, como em precisão simples, por isso os centroides podem estar a {distance:.2g} do centro da sua célula.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>{count:,} polygons are only part of a cell. Each is taken as a whole block, so give tonnes from a field if they hold less rock.</source>
      <translation>{count:,} polígonos são só parte de uma célula. Cada um é tomado como um bloco inteiro, por isso informe a tonelagem por um campo se eles contêm menos rocha.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>The blocks measure {size}, so some coordinates may count cells or benches. If so, set indices = true and size under [blocks]. Levels must count upward: for those that count from the top, use LEVELS_FROM_TOP in Import block model.</source>
      <translation>Os blocos medem {size}, por isso algumas coordenadas podem ser índices de célula ou de bancada. Nesse caso, defina indices = true e size em [blocks]. Os níveis devem ser contados para cima: se forem contados a partir do topo, use LEVELS_FROM_TOP em Importar modelo de blocos.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>The model is one block thick along {axis}, so nothing tells the size that way; {side:g} is assumed. Give size under [blocks] to set it.</source>
      <translation>Há um só bloco ao longo de {axis}, por isso nada indica o tamanho nessa direção; adota-se {side:g}. Informe size em [blocks] para defini-lo.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/locating.py" />
      <source>With a size of {side:g} along {axis}, hardly any blocks touch: most are {gap:g} apart, and the space between them counts as air. Check size under [blocks], or sub_size if the rows are sub-blocks.</source>
      <translation>Com tamanho de {side:g} em {axis}, quase nenhum bloco toca outro: a maioria está a {gap:g} de distância, e o espaço entre eles conta como ar. Verifique size em [blocks], ou sub_size se as linhas forem sub-blocos.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: the rows seem to be blocks of {size} and their sub-blocks, but the centroids do not tell the sizes of {count:,} rows: {rows}.</source>
      <translation>{source}: as linhas parecem ser blocos de {size} e seus sub-blocos, mas os centroides não permitem deduzir o tamanho de {count:,} linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: the centroids are unevenly spaced, as those of sub-blocks are. As blocks of {size}, which is all that fits them, they would not touch.</source>
      <translation>{source}: os centroides têm espaçamento irregular, como o de sub-blocos. Como blocos de {size}, o único tamanho que se ajusta a eles, não se tocariam.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>Export the model with each row's size, and name those three fields as sub_size under [blocks] (SUB_SIZE_FIELDS in Import block model). If the rows are all of one size after all, give that as size (SIZE_X, SIZE_Y and SIZE_Z), and correct mistyped ones.</source>
      <translation>Exporte o modelo com o tamanho de cada linha e indique esses três campos como sub_size em [blocks] (SUB_SIZE_FIELDS em Importar modelo de blocos). Se na verdade todas as linhas têm o mesmo tamanho, informe-o como size (SIZE_X, SIZE_Y e SIZE_Z) e corrija as digitadas errado.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: the grid is tilted by about {angle:.0f}°, so its layers are not level benches. Only a rotation about the vertical can be scheduled. In your mining program, regularise the model onto a grid with no dip or plunge, and export that.</source>
      <translation>{source}: a grade está inclinada cerca de {angle:.0f}°, por isso seus níveis não são bancadas horizontais. Só é possível sequenciar com rotação em torno da vertical. No seu software de mineração, regularize o modelo em uma grade sem mergulho nem caimento e exporte-o.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>With so many, the grid itself is likely wrong: check size and rotation under [blocks], and sub_size if the rows are sub-blocks.</source>
      <translation>Sendo tantas, é provável que a própria grade esteja errada: verifique size e rotation em [blocks], e sub_size se as linhas forem sub-blocos.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>These rows stay in the output, but count as air: they are never mined or paid for.</source>
      <translation>Estas linhas permanecem na saída, mas contam como ar: nunca são lavradas nem pagas.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>If they are sub-blocks, name their size fields as sub_size under [blocks]. If they are mistyped, correct them. Set off_grid = "skip" only for rows that are no part of the deposit: it makes air of them.</source>
      <translation>Se forem sub-blocos, indique seus campos de tamanho como sub_size em [blocks]. Se foram digitadas errado, corrija-as. Use off_grid = "skip" só para linhas que não fazem parte do depósito: isso as transforma em ar.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: {count:,} of {total:,} rows are off the grid of {size} blocks at {rotation:g}°: {rows}.</source>
      <translation>{source}: {count:,} de {total:,} linhas estão fora da grade de blocos de {size} a {rotation:g}°: {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/detection/strays.py" />
      <source>{source}: {count:,} of {total:,} rows are off the grid, far from all the others, as if a coordinate were mistyped: {rows}.</source>
      <translation>{source}: {count:,} de {total:,} linhas estão fora da grade, longe de todas as outras, como se uma coordenada tivesse sido digitada errado: {rows}.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise plants.{plant}.capacity.</source>
      <translation>Aumente plants.{plant}.capacity.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Widen the range of {field} in plants.{plant}.blend, or lower the plant's minimum.</source>
      <translation>Amplie a faixa de {field} em plants.{plant}.blend ou reduza o mínimo da usina.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise {key}, or lower the minimums.</source>
      <translation>Aumente {key} ou reduza os mínimos.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the capacity of plant {plant}</source>
      <translation>a capacidade da usina {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>plants.{plant}.minimum holds in every period, as its last entry repeats: end the list with 0 before the ore runs out, and start it low while the cover is being stripped.</source>
      <translation>plants.{plant}.minimum vale em todos os períodos, pois seu último item se repete: termine a lista com 0 antes que o minério se esgote e comece-a com valores baixos durante o decapeamento.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the lowest average {field} of {low:g} at plant {plant}</source>
      <translation>a média mínima de {field} de {low:g} na usina {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the highest average {field} of {high:g} at plant {plant}</source>
      <translation>a média máxima de {field} de {high:g} na usina {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the capacity of limit {name}</source>
      <translation>a capacidade do limite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>limits.{name}.minimum holds in every period, as its last entry repeats: lower it, or end the list with 0.</source>
      <translation>limits.{name}.minimum vale em todos os períodos, pois seu último valor se repete: reduza-o ou termine a lista com 0.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the total of limit {name}</source>
      <translation>o total do limite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum and capacity of plant {plant}</source>
      <translation>o mínimo e a capacidade da usina {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum and capacity of limit {name}</source>
      <translation>o mínimo e a capacidade do limite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the mining capacity</source>
      <translation>a capacidade de lavra</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise mining.capacity, or ask less of the plants in that period.</source>
      <translation>Aumente mining.capacity ou exija menos das usinas nesse período.</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum feed of plant {plant}</source>
      <translation>a alimentação mínima da usina {plant}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the minimum of limit {name}</source>
      <translation>o mínimo do limite {name}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>the refining capacity for {metal}</source>
      <translation>a capacidade de refino de {metal}</translation>
    </message>
    <message>
      <location filename="../solver/model/rules/resources.py" />
      <source>Raise metals.{metal}.capacity, or lower the plants' minimums.</source>
      <translation>Aumente metals.{metal}.capacity ou reduza os mínimos das usinas.</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>Whole blocks make the walls of [{key}] {low:.1f}° to {high:.1f}°: at most {steeper:.1f}° steeper and {flatter:.1f}° flatter than asked for.</source>
      <translation>Com blocos inteiros, as paredes de [{key}] ficam entre {low:.1f}° e {high:.1f}°: no máximo {steeper:.1f}° mais íngremes e {flatter:.1f}° mais suaves que o pedido.</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>With slope.benches = {benches}, the walls of [{key}] are up to {change:.1f}° steeper than more benches would make them. Set benches = {enough} under [slope] to come within a degree.</source>
      <translation>Com slope.benches = {benches}, as paredes de [{key}] ficam até {change:.1f}° mais íngremes do que ficariam com mais bancadas. Defina benches = {enough} em [slope] para que a diferença não passe de um grau.</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>{count:,} blocks have no slope, such as those of zone “{zone}”. Give [slope] an angle for them, or list their zones under [slope.zones].</source>
      <translation>{count:,} blocos não têm talude, como os da zona “{zone}”. Defina um ângulo (angle) para eles em [slope] ou liste suas zonas em [slope.zones].</translation>
    </message>
    <message>
      <location filename="../solver/model/slopes/precedence.py" />
      <source>The {pattern} pattern makes walls of {x:.1f}° along the grid's x axis and {y:.1f}° along its y axis.</source>
      <translation>O padrão {pattern} gera paredes de {x:.1f}° ao longo do eixo x da grade e de {y:.1f}° ao longo do eixo y.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The schedule keeps every rule. Its NPV is {npv:,.0f}.</source>
      <translation>O sequenciamento respeita todas as regras. Seu VPL é {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The ultimate pit holds {blocks:,} blocks and {tonnes:,.0f} t, and is worth {value:,.0f} undiscounted.</source>
      <translation>A cava final contém {blocks:,} blocos e {tonnes:,.0f} t, e vale {value:,.0f} sem desconto.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The scenario does not say how many phases to design. Give COUNT, or set count (and no field) under [phases].</source>
      <translation>O cenário não diz quantas fases projetar. Informe COUNT, ou defina count (sem field) em [phases].</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>{fault} The first is {row}.</source>
      <translation>{fault} A primeira é a {row}.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>More is broken than is listed here. The outputs show all of it.</source>
      <translation>Há mais violações do que as listadas aqui. As saídas mostram todas.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>Violations: {count:,}. As it stands, the NPV is {npv:,.0f}.</source>
      <translation>Violações: {count:,}. Do jeito que está, o VPL é {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/planning.py" />
      <source>The scenario reads the field {name}, which the output keeps as {old}. Name {old} in your scenario file before you use that file on the output.</source>
      <translation>O cenário lê o campo {name}, que a saída mantém como {old}. Indique {old} no seu arquivo de cenário antes de usar esse arquivo com a saída.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>"{first}" and "{other}" have the same NPV.</source>
      <translation>"{first}" e "{other}" têm o mesmo VPL.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Choose two schedules of one block model, with no filter or selection.</source>
      <translation>Escolha dois sequenciamentos de um mesmo modelo de blocos, sem filtro nem seleção.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Mined earlier</source>
      <translation>Lavrado antes</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Mined later</source>
      <translation>Lavrado depois</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Added to the pit</source>
      <translation>Acrescentado à cava</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Dropped from the pit</source>
      <translation>Retirado da cava</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Sent elsewhere</source>
      <translation>Enviado a outro destino</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>In another phase</source>
      <translation>Em outra fase</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>Unchanged</source>
      <translation>Sem alteração</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>The NPV of "{other}" is {amount:,.0f} above that of "{first}".</source>
      <translation>O VPL de "{other}" fica {amount:,.0f} acima do de "{first}".</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>The NPV of "{other}" is {amount:,.0f} below that of "{first}".</source>
      <translation>O VPL de "{other}" fica {amount:,.0f} abaixo do de "{first}".</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>{first} has {count:,} blocks, and {other} has {other_count:,}.</source>
      <translation>{first} tem {count:,} blocos, e {other} tem {other_count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/comparison.py" />
      <source>The blocks of {first} and {other} are not in the same places, from {where} of the first.</source>
      <translation>Os blocos de {first} e {other} não estão nas mesmas posições, a partir de {where} do primeiro.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Rows edited since the plan was scheduled: {count:,}. Offending ones among them: {offending:,}.</source>
      <translation>Linhas editadas desde que o plano foi sequenciado: {count:,}. Dessas, com violação: {offending:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Slope</source>
      <translation>Talude</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Slope of a phase</source>
      <translation>Talude de uma fase</translation>
    </message>
    <message>
      <location filename="../solver/results/changes/decisions.py" />
      <source>Benches of a phase</source>
      <translation>Bancadas de uma fase</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Blocks of filled-in waste, whose grades are unknown, sent to a plant or a stockpile: {count:,} (period {periods}).</source>
      <translation>Blocos de estéril de preenchimento, de teores desconhecidos, enviados a uma usina ou pilha de estoque: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Blocks sent where {key} refuses their {fields}: {count:,} (period {periods}).</source>
      <translation>Blocos enviados para onde {key} recusa seu {fields}: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Stockpile {pile}, period {period}: {asked} t is reclaimed, but it holds {held} t at the period's start. Only that is counted.</source>
      <translation>Pilha {pile}, período {period}: são retomadas {asked} t, mas ela contém {held} t no início do período. Só essa quantidade é contada.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/destinations.py" />
      <source>Blocks with {field} below the cut-off of {lowest:g}, sent to {plant} or its stockpiles: {count:,} (period {periods}).</source>
      <translation>Blocos com {field} abaixo do teor de corte de {lowest:g}, enviados para {plant} ou suas pilhas: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows whose period is not a whole number from 1 to {last}: {count:,}. They count as never mined.</source>
      <translation>Linhas cujo período não é um número inteiro de 1 a {last}: {count:,}. Contam como nunca lavradas.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows that have a period but lie off the grid or above the ground: {count:,}. They count as never mined.</source>
      <translation>Linhas que têm período, mas ficam fora da grade ou acima do terreno: {count:,}. Contam como nunca lavradas.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>It has a period, but it lies off the grid or above the ground.</source>
      <translation>Tem período, mas fica fora da grade ou acima do terreno.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows whose destination is not one of {known}: {count:,}. They count as waste.</source>
      <translation>Linhas cujo destino não está entre {known}: {count:,}. Contam como estéril.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows that differ in period or destination from the rest of their block: {count:,}. A block is mined whole, so it follows most of its tonnes.</source>
      <translation>Linhas que diferem do resto do seu bloco no período ou no destino: {count:,}. Um bloco é lavrado inteiro, por isso segue a maior parte de sua tonelagem.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Rows that differ in phase from the rest of their block: {count:,}. A block is mined whole, so it follows most of its tonnes.</source>
      <translation>Linhas com fase diferente da do restante do seu bloco: {count:,}. Um bloco é lavrado inteiro, por isso segue a maior parte da sua tonelagem.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Its period, {text}, is not a whole number from 1 to {last}.</source>
      <translation>Seu período, {text}, não é um número inteiro de 1 a {last}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Its destination, {text}, is not one of {known}.</source>
      <translation>Seu destino, {text}, não está entre {known}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>It has a period but no destination.</source>
      <translation>Tem período, mas não tem destino.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Most of its block is never mined, and a block is mined whole.</source>
      <translation>A maior parte do seu bloco nunca é lavrada, e um bloco é lavrado inteiro.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Most of its block goes to {destination} in period {period}, and a block is mined whole.</source>
      <translation>A maior parte do seu bloco vai para {destination} no período {period}, e um bloco é lavrado inteiro.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>{source} has no field "{field}", so its phases cannot be checked. Name the field that holds them in place of count under [phases], or remove that section.</source>
      <translation>{source} não tem o campo "{field}", por isso suas fases não podem ser verificadas. Indique em [phases] o campo que as contém, no lugar de count, ou remova essa seção.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>Most of its block is in another phase, and a block is mined whole.</source>
      <translation>A maior parte do seu bloco está em outra fase, e um bloco é lavrado inteiro.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/edits.py" />
      <source>{source} has no field {field}, so it holds no schedule to check. Choose a scheduled layer, or name its period and destination fields. Its fields are: {fields}.</source>
      <translation>{source} não tem o campo {field}, portanto não contém um sequenciamento a verificar. Escolha uma camada sequenciada ou indique seus campos de período e de destino. Seus campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined after the last period, {last}, and so left out of the NPV: {count:,}.</source>
      <translation>Blocos lavrados depois do último período, {last}, e por isso fora do VPL: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>{tonnes:,.0f} t is reclaimed after the last period, {last}, and so left out of the NPV.</source>
      <translation>{tonnes:,.0f} t são retomadas depois do último período, {last}, e por isso ficam fora do VPL.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined before one that the slope needs out first: {count:,} (period {periods}).</source>
      <translation>Blocos lavrados antes de outro que o talude exige retirar primeiro: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined in a keep-out area: {count:,} (period {periods}).</source>
      <translation>Blocos lavrados em área de restrição: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Columns that sink by more than the limit of {most} in period {period}: {count:,}. The fastest sinks by {deepest} blocks.</source>
      <translation>Colunas que se aprofundam mais que o limite de {most} no período {period}: {count:,}. A mais rápida desce {deepest} blocos.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>Blocks mined before the next one up their column: {count:,} (period {periods}).</source>
      <translation>Blocos lavrados antes do próximo bloco acima em sua coluna: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>{rule}, period {period}: {level} is above the limit of {bound}.</source>
      <translation>{rule}, período {period}: {level} está acima do limite de {bound}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/evaluation.py" />
      <source>{rule}, period {period}: {level} is below the limit of {bound}.</source>
      <translation>{rule}, período {period}: {level} está abaixo do limite de {bound}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Capacity of {plant}</source>
      <translation>Capacidade de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Minimum feed of {plant}</source>
      <translation>Alimentação mínima de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Refining capacity for {metal}</source>
      <translation>Capacidade de refino de {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Minimum of {limit}</source>
      <translation>Mínimo de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Lowest blend of {field} at {plant}</source>
      <translation>Mínimo de {field} na blendagem de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Highest blend of {field} at {plant}</source>
      <translation>Máximo de {field} na blendagem de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Capacity of {limit}</source>
      <translation>Capacidade de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Total of {limit}</source>
      <translation>Total de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Capacity of stockpile {pile}</source>
      <translation>Capacidade da pilha {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/limits.py" />
      <source>Reclaim rate of {pile}</source>
      <translation>Capacidade de retomada de {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Blocks mined that are in no phase: {count:,} (period {periods}).</source>
      <translation>Blocos lavrados que não estão em nenhuma fase: {count:,} (período {periods}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>There is a phase {number}, and phases.count allows {count}.</source>
      <translation>Há uma fase {number}, e phases.count permite {count}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Blocks whose cone holds rock of a later phase, or of none: {count:,} (phase {numbers}). To have your own design trusted over the cones, set field in place of count under [phases].</source>
      <translation>Blocos cujo cone contém rocha de uma fase posterior ou sem fase: {count:,} (fase {numbers}). Para que seu próprio projeto prevaleça sobre os cones, defina field no lugar de count em [phases].</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Period {period} mines from {count} benches of phase {phase}, and phases.max_benches allows {most}.</source>
      <translation>O período {period} lavra {count} bancadas da fase {phase}, e phases.max_benches permite {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Period {period} mines from {count} phases ({numbers}), and phases.max_active allows {most}.</source>
      <translation>O período {period} lavra {count} fases ({numbers}), e phases.max_active permite {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Phase {phase} begins bench {toe:g} in period {period}, but phase {other} never finishes bench {other_toe:g}, which must come first ({rule}).</source>
      <translation>A fase {phase} inicia a bancada {toe:g} no período {period}, mas a fase {other} nunca termina a bancada {other_toe:g}, que deve vir antes ({rule}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/phase_rules.py" />
      <source>Phase {phase} begins bench {toe:g} in period {period}, but only in period {ready} does phase {other} finish bench {other_toe:g}, which must come first ({rule}).</source>
      <translation>A fase {phase} inicia a bancada {toe:g} no período {period}, mas só no período {ready} a fase {other} termina a bancada {other_toe:g}, que deve vir antes ({rule}).</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>RECLAIM: {source}, {where}: field "{field}" holds {value}. Give each row a period of its own, as a whole number from 1.</source>
      <translation>RECLAIM: {source}, {where}: o campo "{field}" contém {value}. Dê a cada linha um período próprio, como número inteiro a partir de 1.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>RECLAIM: {source} has no field "{field}". Give the period table of the schedule, or add that field. Its fields are: {fields}.</source>
      <translation>RECLAIM: {source} não tem o campo "{field}". Informe a tabela de períodos do sequenciamento ou acrescente esse campo. Seus campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>RECLAIM: {source}, {where}: field "{field}" holds {value}, but reclaimed tonnes are a number from zero up.</source>
      <translation>RECLAIM: {source}, {where}: o campo "{field}" contém {value}, mas a tonelagem retomada é um número a partir de zero.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>{source} sends blocks to stockpile {pile}, but does not carry the tonnes that are reclaimed. Give the schedule's period table as RECLAIM: a table with the fields "period" and "reclaimed_{pile}".</source>
      <translation>{source} envia blocos à pilha {pile}, mas não guarda a tonelagem retomada. Informe como RECLAIM a tabela de períodos do sequenciamento: uma tabela com os campos "period" e "reclaimed_{pile}".</translation>
    </message>
    <message>
      <location filename="../solver/results/check/reclaiming.py" />
      <source>Nothing says what is reclaimed from stockpile {pile}, so its opening stock is never fed. Give a period table as RECLAIM to change that.</source>
      <translation>Nada indica quanto é retomado da pilha {pile}, por isso seu estoque inicial nunca é alimentado. Para mudar isso, informe uma tabela de períodos como RECLAIM.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The schedule failed the final check, so nothing was written. {what} This is a fault in Pit Scheduler, not in your data: please report it, with the scenario.</source>
      <translation>O sequenciamento não passou na verificação final, por isso nada foi gravado. {what} Esta é uma falha do Pit Scheduler, não dos seus dados: por favor, relate-a, junto com o cenário.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>A block has a period but no destination, or the reverse.</source>
      <translation>Um bloco tem período, mas não tem destino, ou o inverso.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The reclaimed tonnes are not a number from zero up for each period.</source>
      <translation>A tonelagem retomada não é um número a partir de zero em cada período.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>A phase has a number below zero.</source>
      <translation>Uma fase tem número negativo.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The search gives an NPV of {found:,.2f}, and the check {npv:,.2f}.</source>
      <translation>A busca dá um VPL de {found:,.2f}, e a verificação, de {npv:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/verifying.py" />
      <source>The upper bound, {bound:,.2f}, is below the NPV, {npv:,.2f}.</source>
      <translation>O limite superior, {bound:,.2f}, está abaixo do VPL, {npv:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/violation.py" />
      <source>It lies under the block at {place}, which is never mined.</source>
      <translation>Fica sob o bloco em {place}, que nunca é lavrado.</translation>
    </message>
    <message>
      <location filename="../solver/results/check/violation.py" />
      <source>It lies under the block at {place}, which is not mined until period {period}.</source>
      <translation>Fica sob o bloco em {place}, que só é lavrado no período {period}.</translation>
    </message>
    <message>
      <location filename="../solver/results/common/figures.py" />
      <source>{amount} million</source>
      <translation>{amount} mi</translation>
    </message>
    <message>
      <location filename="../solver/results/common/rows.py" />
      <source>The input holds an earlier schedule, whose fields are replaced.</source>
      <translation>A entrada contém um sequenciamento anterior, cujos campos são substituídos.</translation>
    </message>
    <message>
      <location filename="../solver/results/common/rows.py" />
      <source>The input's field {name} is kept as {old}.</source>
      <translation>O campo {name} da entrada é mantido como {old}.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/surfaces.py" />
      <source>End of period {period}</source>
      <translation>Fim do período {period}</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/surfaces.py" />
      <source>The surfaces would have {pixels:,} by {lines:,} pixels, which is too many. Select the blocks around one pit, and run this on the selection.</source>
      <translation>As superfícies teriam {pixels:,} por {lines:,} pixels, o que é demais. Selecione os blocos em torno de uma só cava e execute este algoritmo com a seleção.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/surfaces.py" />
      <source>End of phase {phase}</source>
      <translation>Fim da fase {phase}</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>Mined</source>
      <translation>Lavrado</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>In either pit</source>
      <translation>Em alguma das cavas</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>In the shells</source>
      <translation>Nas cavas aninhadas</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>With a grade</source>
      <translation>Com teor</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>Left in phases</source>
      <translation>Restante nas fases</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/tallies.py" />
      <source>In phases</source>
      <translation>Nas fases</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/weighing.py" />
      <source>{source} carries no scenario and has no field called tonnes, so its tonnes are unknown. Give the scenario file to have them.</source>
      <translation>{source} não traz cenário embutido nem tem um campo chamado tonnes, por isso sua tonelagem é desconhecida. Informe o arquivo de cenário para obtê-la.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/weighing.py" />
      <source>With no scenario, tonnes are from field "{field}".</source>
      <translation>Sem cenário, a tonelagem vem do campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source} has no field {field}, so it has no phases. Make them with Design phases or Phases from surfaces, or schedule with count under [phases].</source>
      <translation>{source} não tem o campo {field}, por isso não tem fases. Gere-as com Projetar fases ou Fases a partir de superfícies, ou sequencie com count em [phases].</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>No block of {source} has a phase in field "{field}", so there is no pit to draw.</source>
      <translation>Nenhum bloco de {source} tem fase no campo "{field}", por isso não há cava para desenhar.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source} has no periods, so its phases are shown.</source>
      <translation>{source} não tem períodos, por isso são mostradas suas fases.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>No block of {source} has a period, so there is no pit to draw. The schedule's log says why nothing was mined.</source>
      <translation>Nenhum bloco de {source} tem período, por isso não há cava a desenhar. O log do sequenciamento diz por que nada foi lavrado.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source} has no field {field}, so it holds no schedule. Choose the output of Schedule or of Study, or a layer with phases. Its fields are: {fields}.</source>
      <translation>{source} não tem o campo {field}, por isso não contém um sequenciamento. Escolha a saída de Sequenciar lavra ou de um estudo, ou uma camada com fases. Seus campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source}, {where}: field "{field}" holds {value}, but a period is a whole number from 1 to {last}. Leave it empty for a block that is never mined.</source>
      <translation>{source}, {where}: o campo "{field}" contém {value}, mas um período é um número inteiro de 1 a {last}. Deixe-o vazio para um bloco que nunca é lavrado.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{count:,} rows have a period but lie off the grid or above the ground. They are left out.</source>
      <translation>{count:,} linhas têm período, mas ficam fora da grade ou acima do terreno. Elas são desconsideradas.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>{source}, {where}: the block has a period but no destination. Give it the name of a plant or a stockpile, or waste.</source>
      <translation>{source}, {where}: o bloco tem período, mas não tem destino. Informe o nome de uma usina ou de uma pilha de estoque, ou waste (estéril).</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>In {count:,} blocks the rows differ in period or destination, though a block is mined whole. Each row's tonnes count as entered, at its block's grade. Check schedule names the rows.</source>
      <translation>Em {count:,} blocos, as linhas diferem no período ou no destino, embora um bloco seja lavrado inteiro. A tonelagem de cada linha conta como foi informada, com o teor do seu bloco. Verificar sequenciamento aponta as linhas.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>Field "{field}" does not hold phases, so none are shown.</source>
      <translation>O campo "{field}" não contém fases, por isso nenhuma é mostrada.</translation>
    </message>
    <message>
      <location filename="../solver/results/maps/workings.py" />
      <source>The destination {name} is not in the scenario. Its blocks count as ore.</source>
      <translation>O destino {name} não está no cenário. Seus blocos contam como minério.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousand million {unit}</source>
      <translation>bilhões de {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousand millions</source>
      <translation>bilhões</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>million {unit}</source>
      <translation>milhões de {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>millions</source>
      <translation>milhões</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousand {unit}</source>
      <translation>mil {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/charts.py" />
      <source>thousands</source>
      <translation>milhares</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>not set</source>
      <translation>não definido</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Difference</source>
      <translation>Diferença</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Output of {metal}</source>
      <translation>Produção de {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Key</source>
      <translation>Chave</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Rows</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Share</source>
      <translation>Proporção</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Cumulative NPV</source>
      <translation>VPL acumulado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Cash flow</source>
      <translation>Fluxo de caixa</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Grade of {metal} at {plant}</source>
      <translation>Teor de {metal} em {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Feed to {plant}</source>
      <translation>Alimentação de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/comparison_report.py" />
      <source>Stock in {pile}</source>
      <translation>Estoque em {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Tonnes, on the left ({unit})</source>
      <translation>Tonelagem, à esquerda ({unit})</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Average grade, on the right ({unit})</source>
      <translation>Teor médio, à direita ({unit})</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Cut-off ({field})</source>
      <translation>Teor de corte ({field})</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Tonnes and grade at or above the cut-off</source>
      <translation>Tonelagem e teor médio a partir do teor de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>t × grade</source>
      <translation>t × teor</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Contained metal</source>
      <translation>Metal contido</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Average grade</source>
      <translation>Teor médio</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>No class</source>
      <translation>Sem classe</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Tonnes by class</source>
      <translation>Tonelagem por classe</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/grade_tonnage_report.py" />
      <source>Grade by class</source>
      <translation>Teor por classe</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>0, penalised</source>
      <translation>0, penalizado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>1, best NPV</source>
      <translation>1, melhor VPL</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>2, exact</source>
      <translation>2, exato</translation>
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
      <translation>2, minucioso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/page.py" />
      <source>Time limit</source>
      <translation>Limite de tempo</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/phase_charts.py" />
      <source>elevation in {unit}</source>
      <translation>cota em {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/phase_charts.py" />
      <source>Tonnes mined by phase</source>
      <translation>Tonelagem lavrada por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/phase_charts.py" />
      <source>Bench being mined in each phase</source>
      <translation>Bancada em lavra em cada fase</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/pit_model.py" />
      <source>Before mining</source>
      <translation>Antes da lavra</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>{life} of {periods} periods</source>
      <translation>{life} de {periods} períodos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>at most {amount} more</source>
      <translation>no máximo {amount} a mais</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Net present value (NPV)</source>
      <translation>Valor presente líquido (VPL)</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>No upper bound was worked out, so this run does not say how much better another schedule could be.</source>
      <translation>Nenhum limite superior foi calculado, por isso esta execução não diz quanto outro sequenciamento poderia ser melhor.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The phases were given, so the upper bound is also the bound in these phases. Another design could be worth more.</source>
      <translation>As fases foram fornecidas, por isso o limite superior é também o limite com estas fases. Outro projeto poderia valer mais.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The phases are those of field "{field}".</source>
      <translation>As fases são as do campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The phases were designed for this scenario, which allows {count}.</source>
      <translation>As fases foram projetadas para este cenário, que permite {count}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most benches of one phase in a period is {most}.</source>
      <translation>O máximo de bancadas de uma fase em um período é {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most phases that are mined in a period is {most}.</source>
      <translation>O máximo de fases lavradas em um período é {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The least lead of a phase over the next, in benches, is {lead}.</source>
      <translation>A defasagem mínima entre uma fase e a seguinte, em bancadas, é {lead}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most lead of a phase over the next, in benches, is {lead}.</source>
      <translation>A defasagem máxima entre uma fase e a seguinte, em bancadas, é {lead}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Rock above the topography is taken as gone.</source>
      <translation>A rocha acima da topografia é considerada já removida.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The keep-out areas hold {tonnes} t of the model, and none of it is mined.</source>
      <translation>As áreas de restrição contêm {tonnes} t do modelo, e nada disso é lavrado.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>{tonnes} t of the waste mined is in blocks that were filled in around the model.</source>
      <translation>{tonnes} t do estéril lavrado estão em blocos de preenchimento acrescentados em torno do modelo.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Haulage adds {cost:g} a tonne for each {unit} below elevation {level:g}.</source>
      <translation>O transporte acrescenta {cost:g} por tonelada a cada {unit} abaixo da cota {level:g}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The most blocks that a column may sink in a period is {most}.</source>
      <translation>O número máximo de blocos que uma coluna pode se aprofundar em um período é {most}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>After ore loss and dilution, the {ore} t of ore that is mined gives {delivered} t.</source>
      <translation>Após a perda de minério e a diluição, as {ore} t de minério lavrado resultam em {delivered} t.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>{share}% of the tonnes are mined with the working width of {width:g} {unit}, which is a target and not a rule.</source>
      <translation>{share}% da tonelagem é lavrada com a largura operacional de {width:g} {unit}, que é uma meta e não uma regra.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Mine life</source>
      <translation>Vida útil da mina</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>The NPV meets the upper bound: it is proven that no schedule under this scenario is worth more.</source>
      <translation>O VPL atinge o limite superior: está provado que nenhum sequenciamento neste cenário vale mais.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>Gap</source>
      <translation>Gap</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>It is proven that no schedule under this scenario can be worth more than {bound}. So even a perfect one would add at most {amount} to this plan. The bound may be out of reach, so the true shortfall may be smaller.</source>
      <translation>Está provado que nenhum sequenciamento neste cenário pode valer mais que {bound}. Assim, mesmo um sequenciamento perfeito acrescentaria no máximo {amount} a este plano. O limite pode ser inatingível, por isso a diferença real pode ser menor.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report.py" />
      <source>It is proven that no schedule in these phases can be worth more than {in_phases}, so a better sequence would add at most {amount}. The upper bound holds for any design of phases at all, and the gap is the distance to it. The {rest} between the two bounds is the cost of mining in phases, together with whatever a better design might win back.</source>
      <translation>Está provado que nenhum sequenciamento com estas fases pode valer mais que {in_phases}, por isso uma sequência melhor acrescentaria no máximo {amount}. O limite superior vale para qualquer projeto de fases, e o gap é a distância até ele. A diferença de {rest} entre os dois limites é o custo de lavrar em fases, junto com o que um projeto melhor possa recuperar.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash flow and cumulative NPV</source>
      <translation>Fluxo de caixa e VPL acumulado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>The richest bench, toe {toe}</source>
      <translation>A bancada mais rica, pé na cota {toe}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Tonnes by destination</source>
      <translation>Tonelagem por destino</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash flow after tax</source>
      <translation>Fluxo de caixa após impostos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash flow, undiscounted</source>
      <translation>Fluxo de caixa não descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>The phases on the richest bench</source>
      <translation>As fases na bancada mais rica</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Tax</source>
      <translation>Imposto</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cash outflow</source>
      <translation>Saída de caixa</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cumulative NPV after tax</source>
      <translation>VPL acumulado após impostos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Reclaimed from {pile}</source>
      <translation>Retomado de {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>net smelter return a tonne</source>
      <translation>retorno líquido de fundição por tonelada</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Cut-off policy at {plant}</source>
      <translation>Política de teor de corte em {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Lowest fed directly</source>
      <translation>Mínimo na alimentação direta</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>When the ground is opened</source>
      <translation>Quando o terreno é aberto</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Section A–B by period</source>
      <translation>Seção A–B por período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Section A–B by destination</source>
      <translation>Seção A–B por destino</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Head grade</source>
      <translation>Teor de alimentação</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Average</source>
      <translation>Média</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Lowest grade fed</source>
      <translation>Menor teor alimentado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Blend of {field} at {plant}</source>
      <translation>Blendagem de {field} em {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Metal refined</source>
      <translation>Metal refinado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Lowest stocked</source>
      <translation>Mínimo estocado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>At the period's end</source>
      <translation>No fim do período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>The phases at the surface</source>
      <translation>As fases na superfície</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Section A–B by phase</source>
      <translation>Seção A–B por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Direct feed</source>
      <translation>Alimentação direta</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Feed</source>
      <translation>Alimentação</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>In the period</source>
      <translation>No período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>Limit {limit}</source>
      <translation>Limite {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_charts.py" />
      <source>So far</source>
      <translation>Acumulado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>No limit is reached</source>
      <translation>Nenhum limite é atingido</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>Limited by</source>
      <translation>Limitado por</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>NPV of {step} more</source>
      <translation>VPL de {step} a mais</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/report_tables.py" />
      <source>NPV of {step} less</source>
      <translation>VPL de {step} a menos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>shell {number}, at factor {factor:g}</source>
      <translation>cava {number}, com fator {factor:g}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Shell, with its revenue factor</source>
      <translation>Cava, com seu fator de receita</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Value, pit by pit</source>
      <translation>Valor, cava a cava</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Undiscounted</source>
      <translation>Não descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Best case, discounted</source>
      <translation>Melhor caso, descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Worst case, discounted</source>
      <translation>Pior caso, descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Ore and waste, pit by pit</source>
      <translation>Minério e estéril, cava a cava</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Shell</source>
      <translation>Cava</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Highest best case</source>
      <translation>Máximo do melhor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Highest worst case</source>
      <translation>Máximo do pior caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Highest undiscounted value</source>
      <translation>Maior valor não descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>The shells at the surface</source>
      <translation>As cavas aninhadas na superfície</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Section A–B by shell</source>
      <translation>Seção A–B por cava aninhada</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Revenue factor</source>
      <translation>Fator de receita</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Best case</source>
      <translation>Melhor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Worst case</source>
      <translation>Pior caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Life, best case</source>
      <translation>Vida útil, melhor caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Life, worst case</source>
      <translation>Vida útil, pior caso</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Strip ratio</source>
      <translation>Relação estéril/minério</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>waste : ore</source>
      <translation>estéril : minério</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/shell_report.py" />
      <source>Head grade, {metal}</source>
      <translation>Teor de alimentação, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Two plans compared</source>
      <translation>Comparação de dois planos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Each plan is valued as it stands. A difference is the second plan less the first.</source>
      <translation>Cada plano é avaliado como está. Cada diferença é o segundo plano menos o primeiro.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Where the scenarios differ</source>
      <translation>Onde os cenários diferem</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Both plans are valued under the same scenario.</source>
      <translation>Os dois planos são avaliados com o mesmo cenário.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Totals</source>
      <translation>Totais</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>Period by period</source>
      <translation>Período a período</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>What the second plan does with each block</source>
      <translation>O que o segundo plano faz com cada bloco</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/comparison.html" />
      <source>The same, by the period in which the first plan mines it</source>
      <translation>O mesmo, pelo período em que o primeiro plano o lavra</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/grade_tonnage.html" />
      <source>This counts the model's blocks as they lie: in no pit, and before ore loss and dilution. It is not a Mineral Resource, which only a qualified person can state.</source>
      <translation>São contados os blocos do modelo in situ: sem limite de cava e antes da perda de minério e da diluição. Não é um Recurso Mineral, que só um profissional qualificado pode declarar.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/grade_tonnage.html" />
      <source>At or above each cut-off</source>
      <translation>A partir de cada teor de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>Read the warnings ({count}) before relying on these figures.</source>
      <translation>Leia os avisos ({count}) antes de confiar nestes números.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>The run gave no warnings.</source>
      <translation>A execução não gerou avisos.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>To reproduce this</source>
      <translation>Para reproduzir este resultado</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>Run Pit Scheduler {version} on this block model: {source}</source>
      <translation>Execute o Pit Scheduler {version} com este modelo de blocos: {source}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>A topography raster was given, and must be given again.</source>
      <translation>Foi informado um raster de topografia, que deve ser informado de novo.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>Keep-out areas were given, and must be given again.</source>
      <translation>Foram informadas áreas de restrição, que devem ser informadas de novo.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/parts.html" />
      <source>This is the scenario as it was run. Save it as a .toml file.</source>
      <translation>Este é o cenário tal como foi executado. Salve-o como arquivo .toml.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>The pit in 3D</source>
      <translation>A cava em 3D</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Drag to turn it, with Shift to move it. Click it, then scroll to zoom.</source>
      <translation>Arraste para girar, e com Shift para mover. Clique nela e role para dar zoom.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Play</source>
      <translation>Reproduzir</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Step by</source>
      <translation>Avançar por</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>Colour by</source>
      <translation>Colorir por</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>seen from the south-south-west</source>
      <translation>vista de sul-sudoeste</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>It is to scale. Each wall and floor has the colour of the mining that laid it bare.</source>
      <translation>Está em escala. Cada parede e piso tem a cor da lavra que o expôs.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/pit_model.html" />
      <source>To keep this page small, it shows one column of blocks in {every} each way.</source>
      <translation>Para manter esta página leve, mostra-se uma a cada {every} colunas de blocos em cada direção.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Life-of-mine schedule</source>
      <translation>Sequenciamento de lavra para a vida útil da mina</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>This plan mines nothing. The warnings say why.</source>
      <translation>Este plano não lavra nada. Os avisos explicam por quê.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The plan has passed a separate check of every rule in the scenario.</source>
      <translation>O plano passou por uma verificação à parte de todas as regras do cenário.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The pit</source>
      <translation>A cava</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Could a fleet follow it?</source>
      <translation>Uma frota conseguiria segui-lo?</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>A cut is a set of blocks of one bench, phase and period that join side by side.</source>
      <translation>Um corte é um conjunto de blocos contíguos de uma mesma bancada, fase e período.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Feed, grades and metal</source>
      <translation>Alimentação, teores e metal</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Cut-offs and stockpiles</source>
      <translation>Teores de corte e pilhas de estoque</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>Cut-offs</source>
      <translation>Teores de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The scheduler sends each block where it adds most to the NPV, so a cut-off here is a result: the poorest block that went that way in the period. With one metal it is a grade, before dilution. With several it is the net smelter return (NSR): what a tonne fed earns after recovery, refining and royalty.</source>
      <translation>O sequenciador envia cada bloco para onde ele mais acrescenta ao VPL, por isso aqui o teor de corte é um resultado: o bloco mais pobre que foi para aquele destino no período. Com um metal, é um teor, antes da diluição. Com vários, é o retorno líquido de fundição (NSR): o que uma tonelada alimentada rende após recuperação, refino e royalty.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The plan does not use stockpile {pile}.</source>
      <translation>O plano não usa a pilha {pile}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>What limits the plan</source>
      <translation>O que limita o plano</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>The figures say how much NPV it would add to ease a limit by one unit in one period. They are the prices in the relaxation, which is the simpler problem behind the bound. They hold for small changes, and rank where more capacity would pay; to value a large change, schedule it.</source>
      <translation>Os números indicam quanto VPL se ganharia ao folgar um limite em uma unidade em um período. São os preços da relaxação, o problema mais simples que dá o limite superior. Valem para pequenas mudanças e ordenam onde mais capacidade compensaria; para avaliar uma mudança grande, sequencie-a.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/schedule.html" />
      <source>What more capacity would be worth comes with the upper bound, which this run did not work out.</source>
      <translation>O valor de uma capacidade maior é obtido junto com o limite superior, que esta execução não calculou.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Pit by pit</source>
      <translation>Cava a cava</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Every shell is empty. The warnings say why.</source>
      <translation>Todas as cavas aninhadas estão vazias. Os avisos explicam por quê.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Each shell is the ultimate pit with the last period's prices multiplied by its revenue factor. Every pit is then valued at those prices in full. The best case mines the shells one after another, and the worst case mines the whole pit bench by bench. A final pit is usually chosen between their two peaks.</source>
      <translation>Cada cava aninhada é a cava final com os preços do último período multiplicados por seu fator de receita. Depois, cada cava é avaliada a esses preços integrais, sem o fator. O melhor caso lavra as cavas aninhadas uma após a outra, e o pior caso lavra a cava inteira bancada por bancada. A cava final costuma ser escolhida entre os picos dos dois.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>Both cases run as fast as the capacities allow, for as many periods as it takes, and are discounted at {rate:g}% a period. They are a guide, not a schedule: they ignore minimums, blends, sinking and width.</source>
      <translation>Os dois casos avançam tão rápido quanto as capacidades permitem, por quantos períodos forem necessários, e são descontados a {rate:g}% por período. São uma orientação, não um sequenciamento: ignoram mínimos, blendagem, aprofundamento e largura.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/shells.html" />
      <source>The pit-by-pit table</source>
      <translation>A tabela cava a cava</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>{source} · cases: {count:,} · varied: {keys}</source>
      <translation>{source} · casos: {count:,} · chaves variadas: {keys}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Each case was scheduled anew, as if its prices and grades were known from the start, and every case counts as equally likely. The base plan is the base scenario's own schedule, valued unchanged under each case: that is the risk of committing to it today.</source>
      <translation>Cada caso foi sequenciado de novo, como se seus preços e teores fossem conhecidos desde o início, e todos os casos contam como equiprováveis. O plano base é o sequenciamento do próprio cenário base, avaliado sem alteração em cada caso: esse é o risco de se comprometer com ele hoje.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Cases that failed, and are not in these figures: {failed:,} of {count:,}.</source>
      <translation>Casos que falharam e não entram nestes números: {failed:,} de {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>What moves the NPV</source>
      <translation>O que influencia o VPL</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Each bar runs from the mean NPV of the cases with a key's worst value to that of the cases with its best. The colour changes at the mean of all cases, {mean}.</source>
      <translation>Cada barra vai do VPL médio dos casos com o pior valor de uma chave ao dos casos com o melhor valor. A cor muda na média de todos os casos, {mean}.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Worst value</source>
      <translation>Pior valor</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Best value</source>
      <translation>Melhor valor</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Swing</source>
      <translation>Amplitude</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>The value of re-planning</source>
      <translation>O valor de replanejar</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>A mine learns its prices and grades as it goes, so it can win only a part of this.</source>
      <translation>Uma mina só conhece seus preços e teores à medida que avança, por isso só consegue obter parte desse ganho.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>In each period, eight cases in ten lie within the band. A mine that has closed counts as zero feed and cash, and is left out of the grades.</source>
      <translation>Em cada período, oito casos em dez ficam dentro da faixa. Uma mina já fechada conta com alimentação e caixa zero, e fica fora dos teores.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Where the cases agree</source>
      <translation>Onde os casos concordam</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>The cases</source>
      <translation>Os casos</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>These are the first {shown}. The table of cases has them all.</source>
      <translation>Estes são os primeiros {shown}. A tabela de casos traz todos.</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Cases that failed</source>
      <translation>Casos que falharam</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/templates/study.html" />
      <source>Case {numbers}: {warning}</source>
      <translation>Caso {numbers}: {warning}</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/views.py" />
      <source>north is up</source>
      <translation>norte para cima</translation>
    </message>
    <message>
      <location filename="../solver/results/reports/views.py" />
      <source>Distance from A towards B ({unit})</source>
      <translation>Distância de A em direção a B ({unit})</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves in full</source>
      <translation>Reservas em detalhe</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>These are the tonnes and grades that the plan feeds, after ore loss and dilution. Ore that is left in a stockpile is not counted.</source>
      <translation>São as tonelagens e os teores que o plano alimenta, após perda de minério e diluição. O minério que fica em uma pilha de estoque não é contado.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>The phases</source>
      <translation>As fases</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>The benches</source>
      <translation>As bancadas</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves by plant</source>
      <translation>Reservas por usina</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>The scenario names no class under [blocks], so this does not say how well the ore is known.</source>
      <translation>O cenário não indica class em [blocks], por isso isto não diz quão bem o minério é conhecido.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>{tonnes:,.0f} t of the feed is inferred, which the reporting codes do not allow in a reserve. To leave it out, list the other classes under the plants' accepts.</source>
      <translation>{tonnes:,.0f} t da alimentação são recursos inferidos, que os códigos de declaração não admitem em uma reserva. Para excluí-los, liste as outras classes em accepts das usinas.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Bench toe</source>
      <translation>Pé da bancada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Direct</source>
      <translation>Direto</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Opening stock of {pile}</source>
      <translation>Estoque inicial de {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Source</source>
      <translation>Origem</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Tonnes fed</source>
      <translation>Tonelagem alimentada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves by class</source>
      <translation>Reservas por classe</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Reserves by phase</source>
      <translation>Reservas por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Highest toe</source>
      <translation>Pé mais alto</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Lowest toe</source>
      <translation>Pé mais baixo</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Cash flow of the blocks</source>
      <translation>Fluxo de caixa dos blocos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Ore grade, {metal}</source>
      <translation>Teor do minério, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Grade, {metal}</source>
      <translation>Teor, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_origin.py" />
      <source>Contained {metal}</source>
      <translation>{metal} contido</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cash flow before tax</source>
      <translation>Fluxo de caixa antes de impostos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>{low:g} to {high:g}</source>
      <translation>{low:g} a {high:g}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capacity used, {metal}</source>
      <translation>Capacidade utilizada, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cut-off policy</source>
      <translation>Política de teor de corte</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Other limits</source>
      <translation>Outros limites</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Revenue</source>
      <translation>Receita</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaim cost</source>
      <translation>Custo de retomada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Operating cash flow</source>
      <translation>Fluxo de caixa operacional</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Revenue and operating costs</source>
      <translation>Receita e custos operacionais</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capital</source>
      <translation>Capital</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capital, and cash flow before tax</source>
      <translation>Capital e fluxo de caixa antes de impostos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capacity used</source>
      <translation>Capacidade utilizada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Most benches of a phase</source>
      <translation>Máximo de bancadas de uma fase</translation>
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
      <translation>Teor de corte para as pilhas de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Stocked</source>
      <translation>Estocado</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaimed</source>
      <translation>Retomado</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaim rate used</source>
      <translation>Capacidade de retomada utilizada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Capacity used, {limit}</source>
      <translation>Capacidade utilizada, {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Total used so far, {limit}</source>
      <translation>Total utilizado acumulado, {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Mining by phase</source>
      <translation>Lavra por fase</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Plant {plant}</source>
      <translation>Usina {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Stockpile {pile}</source>
      <translation>Pilha {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cash</source>
      <translation>Caixa</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>After tax</source>
      <translation>Após impostos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Discounted</source>
      <translation>Descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Fastest sinking</source>
      <translation>Maior aprofundamento</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>blocks</source>
      <translation>blocos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Workable</source>
      <translation>Operacionalizável</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Reclaimed feed</source>
      <translation>Alimentação retomada</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Lowest grade, {metal}</source>
      <translation>Teor mínimo, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Blend of {field}</source>
      <translation>Blendagem de {field}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Cut-off for {plant}</source>
      <translation>Teor de corte para {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Closing stock</source>
      <translation>Estoque final</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Closing grade, {metal}</source>
      <translation>Teor final, {metal}</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/by_period.py" />
      <source>Length</source>
      <translation>Duração</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>These figures are an optimiser's, and no qualified person's. They are not a Mineral Reserve or an Ore Reserve under NI 43-101, JORC or any other reporting code.</source>
      <translation>Estes números vêm de um otimizador, não de um profissional qualificado. Não são uma Reserva Mineral (Mineral Reserve ou Ore Reserve) segundo o NI 43-101, o JORC ou qualquer outro código de declaração.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Money is in the scenario's currency. Prices and grades are taken as certain.</source>
      <translation>Os valores estão na moeda do cenário. Os preços e os teores são tomados como certos.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>The NPV is before tax, and after capital, fixed costs and closure.</source>
      <translation>O VPL é antes de impostos e após capital, custos fixos e fechamento.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>IRR before tax</source>
      <translation>TIR antes de impostos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Payback</source>
      <translation>Payback</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Cash is discounted at {rate:g}% a year, from each period's end.</source>
      <translation>O fluxo é descontado a {rate:g}% ao ano, a partir do fim de cada período.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Cash is discounted at {rate:g}% a year, from each period's start.</source>
      <translation>O fluxo é descontado a {rate:g}% ao ano, a partir do início de cada período.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>A period is a year.</source>
      <translation>Um período é um ano.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Capital and tax count only as far as the scenario's costs include them.</source>
      <translation>O capital e os impostos só contam na medida em que os custos do cenário os incluam.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Tax is {rate:g}% of the profit after depreciation, with losses carried forward. It is reported, and not optimised.</source>
      <translation>O imposto é {rate:g}% do lucro após a depreciação, com compensação de prejuízos anteriores. É informado, não otimizado.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Total cash flow</source>
      <translation>Fluxo de caixa total</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Mine life in years</source>
      <translation>Vida útil da mina em anos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Workable share</source>
      <translation>Proporção operacionalizável</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Wide share</source>
      <translation>Proporção com largura suficiente</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Cuts a period</source>
      <translation>Cortes por período</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Share in large cuts</source>
      <translation>Proporção em cortes grandes</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Costs</source>
      <translation>Custos</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Operating costs</source>
      <translation>Custos operacionais</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Later capital and closure</source>
      <translation>Capital posterior e fechamento</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/totals.py" />
      <source>Peak funding</source>
      <translation>Exposição máxima de caixa</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Time and rules</source>
      <translation>Tempo e regras</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Scenario</source>
      <translation>Cenário</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Over the life</source>
      <translation>Em toda a vida útil</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Discounted over</source>
      <translation>Prazo de desconto</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Discount factor</source>
      <translation>Fator de desconto</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>The scenario has no stockpiles.</source>
      <translation>O cenário não tem pilhas de estoque.</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>Basis</source>
      <translation>Premissas</translation>
    </message>
    <message>
      <location filename="../solver/results/statements/workbook_sheets.py" />
      <source>This schedule breaks the rules. See the warnings below.</source>
      <translation>Este sequenciamento viola as regras. Veja os avisos abaixo.</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>NPV, {unit}</source>
      <translation>VPL, {unit}</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Distribution of the NPV</source>
      <translation>Distribuição do VPL</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>cases</source>
      <translation>casos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Cases at or below an NPV</source>
      <translation>Casos com VPL até um dado valor</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Feed of {plant}</source>
      <translation>Alimentação de {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Scheduled for each case</source>
      <translation>Sequenciado para cada caso</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>scheduled for each case</source>
      <translation>sequenciado para cada caso</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>base plan</source>
      <translation>plano base</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Head grade of {metal} at {plant}</source>
      <translation>Teor de alimentação de {metal} em {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Share of the cases that mine the surface</source>
      <translation>Proporção dos casos que lavram a superfície</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>Section A–B by share of the cases</source>
      <translation>Seção A–B por proporção dos casos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_charts.py" />
      <source>The base plan, unchanged</source>
      <translation>O plano base, sem alteração</translation>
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
      <translation>VPL mediano (P50)</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>half of the cases are worth less</source>
      <translation>metade dos casos vale menos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Low NPV (P10)</source>
      <translation>VPL baixo (P10)</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>one case in ten is worth less</source>
      <translation>um caso em dez vale menos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>High NPV (P90)</source>
      <translation>VPL alto (P90)</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>one case in ten is worth more</source>
      <translation>um caso em dez vale mais</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>NPV of the base scenario</source>
      <translation>VPL do cenário base</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Life, in periods</source>
      <translation>Vida útil, em períodos</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Mean</source>
      <translation>Média</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Where the base plan keeps every rule ({count:,} of {cases:,} cases), planning anew adds {mean} on average, and at most {most}, in case {case}.</source>
      <translation>Onde o plano base respeita todas as regras ({count:,} de {cases:,} casos), replanejar acrescenta {mean} em média e no máximo {most}, no caso {case}.</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Where the base plan breaks a rule ({count:,} of {cases:,} cases), it could not be carried out as it stands, so its value is on paper only. There a new plan differs from it by {mean} on average.</source>
      <translation>Onde o plano base viola uma regra ({count:,} de {cases:,} casos), ele não poderia ser executado como está, por isso seu valor só existe no papel. Nesses casos, um novo plano difere dele em {mean}, em média.</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Case</source>
      <translation>Caso</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Base plan</source>
      <translation>Plano base</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>violations</source>
      <translation>violações</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Life</source>
      <translation>Vida útil</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Base plan loses money</source>
      <translation>Plano base dá prejuízo</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>Base plan breaks a rule</source>
      <translation>Plano base viola uma regra</translation>
    </message>
    <message>
      <location filename="../solver/results/study/study_report.py" />
      <source>in {count:,} of {cases:,} cases</source>
      <translation>em {count:,} de {cases:,} casos</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>{wide:.1f}% of the tonnes lie where their phase is {along} × {across} blocks wide. A period works {cuts:.1f} separate cuts on average, and {large:.1f}% of the tonnes are in cuts of {blocks} blocks or more.</source>
      <translation>{wide:.1f}% da tonelagem está onde sua fase tem largura de {along} × {across} blocos. Um período lavra em média {cuts:.1f} cortes separados, e {large:.1f}% da tonelagem está em cortes de {blocks} blocos ou mais.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>That is {change:,.0f} more than the {earlier:,.0f} that the layer had when it was scheduled.</source>
      <translation>São {change:,.0f} a mais que os {earlier:,.0f} que a camada tinha quando foi sequenciada.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>That is the NPV that the layer had when it was scheduled.</source>
      <translation>Esse é o VPL que a camada tinha quando foi sequenciada.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>That is {change:,.0f} less than the {earlier:,.0f} that the layer had when it was scheduled.</source>
      <translation>São {change:,.0f} a menos que os {earlier:,.0f} que a camada tinha quando foi sequenciada.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Only the blocks in your phases are counted in what follows.</source>
      <translation>A seguir, só são contados os blocos das suas fases.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Mining ends in period {life} of {periods}. No ore that would pay for its stripping is left in the ground.</source>
      <translation>A lavra termina no período {life} de {periods}. Não resta na jazida minério que pague seu decapeamento.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The waste includes {tonnes:,.0f} t that would pay to treat at the last period's prices.</source>
      <translation>O estéril inclui {tonnes:,.0f} t cujo beneficiamento compensaria aos preços do último período.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>After tax, the NPV is {npv:,.0f}.</source>
      <translation>Após impostos, o VPL é {npv:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The IRR before tax is {irr:.1f}% a year.</source>
      <translation>A TIR antes de impostos é de {irr:.1f}% ao ano.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The capital is paid back after {years:.1f} years.</source>
      <translation>O capital é recuperado em {years:.1f} anos.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The project does not repay its capital: it ends {short:,.0f} short before discounting, and its NPV is {npv:,.0f}. Not building it would lose nothing.</source>
      <translation>O projeto não recupera seu capital: ao final faltam {short:,.0f} sem desconto, e seu VPL é {npv:,.0f}. Não implantá-lo não traria perda.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The project does not repay its capital at a discount rate of {rate:g}%: its NPV is {npv:,.0f}. Not building it would lose nothing.</source>
      <translation>O projeto não recupera seu capital a uma taxa de desconto de {rate:g}%: seu VPL é {npv:,.0f}. Não implantá-lo não traria perda.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined, although an ultimate pit of {tonnes:,.0f} t is worth {value:,.0f} undiscounted. No schedule was found that pays for the costs under [finance] within the periods, limits and discount rate given.</source>
      <translation>Nada é lavrado, embora uma cava final de {tonnes:,.0f} t valha {value:,.0f} sem desconto. Não foi encontrado um sequenciamento que pague os custos de [finance] com os períodos, os limites e a taxa de desconto informados.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined in period {periods}.</source>
      <translation>Nada é lavrado no período {periods}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>When the periods ran out, {tonnes:,.0f} t of paying ore was left in the ground, worth {value:,.0f} undiscounted after its stripping. More periods or more capacity could reach it.</source>
      <translation>Quando os períodos acabaram, restavam na jazida {tonnes:,.0f} t de minério lucrativo, que valem {value:,.0f} sem desconto, já pago o decapeamento. Mais períodos ou mais capacidade poderiam alcançá-lo.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Mining ends in period {life} of {periods}. It leaves {tonnes:,.0f} t of paying ore in the ground, worth {value:,.0f} undiscounted after its stripping.</source>
      <translation>A lavra termina no período {life} de {periods}. Ela deixa na jazida {tonnes:,.0f} t de minério lucrativo, que valem {value:,.0f} sem desconto, já pago o decapeamento.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>{tonnes:,.0f} t is left in stockpile {pile} at the end, and earns nothing.</source>
      <translation>Ao final restam {tonnes:,.0f} t na pilha {pile}, que não geram receita.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The plan is empty, although an ultimate pit of {tonnes:,.0f} t is worth {value:,.0f} undiscounted. No schedule was found that pays within the periods, limits and discount rate given.</source>
      <translation>O plano está vazio, embora uma cava final de {tonnes:,.0f} t valha {value:,.0f} sem desconto. Não foi encontrado um sequenciamento lucrativo com os períodos, os limites e a taxa de desconto informados.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The highest value at {plant}, in field {field}, is {value:,.2f}.</source>
      <translation>O maior valor em {plant}, no campo {field}, é {value:,.2f}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The break-even grade of {metal} at {plant} is {grade} {unit}; the highest grade found is {highest} {unit}. If that is a surprise, check grade_unit and price_per.</source>
      <translation>O teor de corte de equilíbrio de {metal} em {plant} é {grade} {unit}; o maior teor encontrado é {highest} {unit}. Se isso for inesperado, verifique grade_unit e price_per.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>What limits period {periods}: {rules}.</source>
      <translation>O que limita o período {periods}: {rules}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>No limit is reached in period {periods}.</source>
      <translation>Nenhum limite é atingido no período {periods}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined, because no block pays for its own mining and processing.</source>
      <translation>Nada é lavrado, porque nenhum bloco paga sua própria lavra e seu beneficiamento.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>The price of {metal} does not cover its refining cost, so no grade pays.</source>
      <translation>O preço de {metal} não cobre seu custo de refino, por isso nenhum teor é lucrativo.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined, because every block that pays lies in a keep-out area.</source>
      <translation>Nada é lavrado, porque todos os blocos lucrativos ficam em área de restrição.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined. Blocks that pay for themselves weigh {tonnes:,.0f} t, but they do not pay for the waste above them, or a keep-out area holds them in.</source>
      <translation>Nada é lavrado. Os blocos que se pagam somam {tonnes:,.0f} t, mas não pagam o estéril acima deles, ou uma área de restrição impede o acesso a eles.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/findings.py" />
      <source>Nothing is mined. Blocks that pay for themselves weigh {tonnes:,.0f} t, but they do not pay for the waste above them.</source>
      <translation>Nada é lavrado. Os blocos que se pagam somam {tonnes:,.0f} t, mas não pagam o estéril acima deles.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>{limit} (% used)</source>
      <translation>{limit} (% utilizado)</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Length (years)</source>
      <translation>Duração (anos)</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Discounted cash flow</source>
      <translation>Fluxo de caixa descontado</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Stockpile</source>
      <translation>Pilha de estoque</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>NPV of the base plan</source>
      <translation>VPL do plano base</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Violations of the base plan</source>
      <translation>Violações do plano base</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Keeps the base plan</source>
      <translation>Mantém o plano base</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Error</source>
      <translation>Erro</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Lowest {metal} at {plant}</source>
      <translation>Teor mínimo de {metal} em {plant}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Grade of {metal} in {pile}</source>
      <translation>Teor de {metal} em {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Above the minimum of {limit}</source>
      <translation>Acima do mínimo de {limit}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Sent to {pile}</source>
      <translation>Enviado para {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/headings.py" />
      <source>Capacity of {pile}</source>
      <translation>Capacidade de {pile}</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/measuring.py" />
      <source>{share:.1f}% of the tonnes are workable at a width of {along} × {across} blocks.</source>
      <translation>{share:.1f}% da tonelagem é operacionalizável com largura de {along} × {across} blocos.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>No block of {source}, whose centroids lie from {low:g} to {high:g}, is above any of the surfaces. Check that they are pits, with the model's datum and unit.</source>
      <translation>Nenhum bloco de {source}, cujos centroides vão de {low:g} a {high:g}, fica acima de alguma das superfícies. Verifique se são cavas, com o datum e a unidade do modelo.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>{name} has no elevation anywhere over the model, which lies around x {x:.0f}, y {y:.0f}. Check that both have the right CRS and cover the same ground.</source>
      <translation>{name} não tem nenhuma cota sobre o modelo, que fica em torno de x {x:.0f}, y {y:.0f}. Verifique se ambos têm o SRC correto e cobrem o mesmo terreno.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>{name} is exactly 0, far below the model, under {count:,} rows. That is taken as no data, so it takes none of them.</source>
      <translation>{name} é exatamente 0, muito abaixo do modelo, sob {count:,} linhas. Isso é tratado como sem dados, por isso não inclui nenhuma delas.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>{name} goes down to {low:g}, below the model's floor of {floor:g}, and takes whole columns of blocks there. Check its datum, its unit and its no-data value.</source>
      <translation>{name} desce até {low:g}, abaixo da base do modelo, de {floor:g}, e ali inclui colunas inteiras de blocos. Verifique seu datum, sua unidade e seu valor sem dados.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>Phase {phase} has {count:,} rows, from {name}.</source>
      <translation>A fase {phase} tem {count:,} linhas, de {name}.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>Phase {phase} is empty, because {name} lies within the pits before it. Give the surfaces in the order of mining, the innermost first.</source>
      <translation>A fase {phase} está vazia, porque {name} fica dentro das cavas anteriores. Informe as superfícies na ordem de lavra, a partir da mais interna.</translation>
    </message>
    <message>
      <location filename="../solver/results/tables/surface_phases.py" />
      <source>Phase {phase} is empty, because no block lies above {name}.</source>
      <translation>A fase {phase} está vazia, porque nenhum bloco fica acima de {name}.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>Revenue factors are not percentages: 1 stands for the scenario's prices.</source>
      <translation>Fatores de receita não são porcentagens: 1 corresponde aos preços do cenário.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>Every shell is empty. Try revenue factors up to 1 or beyond.</source>
      <translation>Todas as cavas aninhadas estão vazias. Tente fatores de receita até 1 ou mais.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>The best case peaks at shell {best} with {best_value:,.0f}, and the worst case at shell {worst} with {worst_value:,.0f}.</source>
      <translation>O melhor caso atinge o pico na cava {best}, com {best_value:,.0f}, e o pior caso na cava {worst}, com {worst_value:,.0f}.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>Give from 1 to {most} revenue factors, not {count}.</source>
      <translation>Informe de 1 a {most} fatores de receita, e não {count}.</translation>
    </message>
    <message>
      <location filename="../solver/shells.py" />
      <source>A revenue factor must be a number above zero, such as 0.8, not {factor:g}.</source>
      <translation>Um fator de receita deve ser um número maior que zero, como 0.8, e não {factor:g}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/api.py" />
      <source>workers must be a whole number from 1, not {given!r}.</source>
      <translation>workers deve ser um número inteiro a partir de 1, e não {given!r}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/api.py" />
      <source>scheduler must be an address, such as tcp://host:8786.</source>
      <translation>scheduler deve ser um endereço, como tcp://host:8786.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The worker {worker} cannot load Pit Scheduler ({reason}). Install the wheel of version {ours} on every worker, and restart them.</source>
      <translation>O worker {worker} não consegue carregar o Pit Scheduler ({reason}). Instale o wheel da versão {ours} em todos os workers e reinicie-os.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The worker {worker} has Pit Scheduler {theirs}, but this is {ours}. Install the same version on every worker, and restart them.</source>
      <translation>O worker {worker} tem o Pit Scheduler {theirs}, mas esta é a versão {ours}. Instale a mesma versão em todos os workers e reinicie-os.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>No Dask scheduler answers at {address} ({reason}). Give its address, such as tcp://host:8786, or leave it empty to use this machine.</source>
      <translation>Nenhum agendador Dask responde em {address} ({reason}). Informe o endereço dele, como tcp://host:8786, ou deixe vazio para usar esta máquina.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The connection to the Dask scheduler was lost. Run the study again to go on.</source>
      <translation>A conexão com o agendador Dask foi perdida. Execute o estudo de novo para continuar.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The cluster has no workers. The study is waiting for one.</source>
      <translation>O cluster não tem workers. O estudo está aguardando um.</translation>
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The cluster has had no workers for {minutes} minutes. Start some, and run the study again.</source>
      <translation>O cluster está sem workers há {minutes} minutos. Inicie alguns e execute o estudo de novo.</translation>
    </message>
    <message>
      <location filename="../solver/studies/local.py" />
      <source>The study's processes cannot run on this machine ({reason}). Check that Dask is installed, or give the address of a Dask cluster.</source>
      <translation>Os processos do estudo não podem ser executados nesta máquina ({reason}). Verifique se o Dask está instalado ou informe o endereço de um cluster Dask.</translation>
    </message>
    <message>
      <location filename="../solver/studies/one_case.py" />
      <source>The base plan mines blocks that this case does not have, or merges with others, so it could not be valued unchanged.</source>
      <translation>O plano base lavra blocos que este caso não tem, ou que agrupa com outros, por isso não pôde ser avaliado sem alteração.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Cases in the study: {count:,}.</source>
      <translation>Casos no estudo: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Its worker died or ran out of memory. Use fewer workers, or larger blocks.</source>
      <translation>Seu worker foi encerrado ou ficou sem memória. Use menos workers ou blocos maiores.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>It met a fault in Pit Scheduler ({fault}). Please report it, with the scenario.</source>
      <translation>Ocorreu uma falha no Pit Scheduler ({fault}). Por favor, relate-a, junto com o cenário.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Finished cases taken from the work folder: {count:,}.</source>
      <translation>Casos concluídos recuperados da pasta de trabalho: {count:,}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Case {number} has an NPV of {npv:,.0f} ({done:,} of {count:,} done).</source>
      <translation>O caso {number} tem VPL de {npv:,.0f} ({done:,} de {count:,} concluídos).</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Case {number} failed ({done:,} of {count:,} done). {reason}</source>
      <translation>O caso {number} falhou ({done:,} de {count:,} concluídos). {reason}</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Cases that failed: {failed:,} of {count:,}. Their rows say why. They are left out of every share and percentile, which may therefore look better than they are.</source>
      <translation>Casos que falharam: {failed:,} de {count:,}. Suas linhas explicam por quê. Eles ficam fora de todas as proporções e percentis, que por isso podem parecer melhores do que são.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>There are more warnings, from case {numbers}. Schedule a case alone to read them.</source>
      <translation>Há mais avisos, do caso {numbers}. Sequencie um caso isoladamente para lê-los.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>Scheduling the base scenario.</source>
      <translation>Sequenciando o cenário base.</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>There is no base plan to value. {reason}</source>
      <translation>Não há plano base a avaliar. {reason}</translation>
    </message>
    <message>
      <location filename="../solver/studies/running.py" />
      <source>The cases in the work folder are not used, because the input, scenario, settings or version have changed.</source>
      <translation>Os casos da pasta de trabalho não são usados, porque a entrada, o cenário, as configurações ou a versão mudaram.</translation>
    </message>
    <message>
      <location filename="../solver/studies/snapshot.py" />
      <source>The ground was not surveyed where this case needs it.</source>
      <translation>O terreno não foi levantado onde este caso precisa dele.</translation>
    </message>
    <message>
      <location filename="../solver/studies/snapshot.py" />
      <source>{source}: field "{field}" could not be read.</source>
      <translation>{source}: não foi possível ler o campo "{field}".</translation>
    </message>
    <message>
      <location filename="../solver/studies/survey.py" />
      <source>[study] gives "{field}" for {key}, but {source} has no such field. Its fields are: {fields}.</source>
      <translation>[study] indica "{field}" para {key}, mas {source} não tem esse campo. Seus campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>case {number} of [study] ({settings})</source>
      <translation>caso {number} de [study] ({settings})</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source} has no [study] section, so there is nothing to vary. Add one, with lines such as {example}.</source>
      <translation>{source} não tem a seção [study], por isso não há nada a variar. Adicione uma, com linhas como {example}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] makes {count:,} cases ({lengths}), and at most {most:,} can be run. Shorten its lists, or split the study.</source>
      <translation>{source}: [study] gera {count:,} casos ({lengths}), e no máximo {most:,} podem ser executados. Encurte suas listas ou divida o estudo.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: "{keys}" in [study] needs a list of rows, each with one value for each of its {count} keys. For two keys, write such as [[8e6, 500e6], [10e6, 580e6]].</source>
      <translation>{source}: "{keys}" em [study] precisa de uma lista de linhas, cada uma com um valor para cada uma das suas {count} chaves. Para duas chaves, escreva algo como [[8e6, 500e6], [10e6, 580e6]].</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} in [study] needs a list of the values to try, such as [1, 2, 3], or a pattern of fields, such as "cu_*".</source>
      <translation>{source}: {key} em [study] precisa de uma lista dos valores a testar, como [1, 2, 3], ou de um padrão de campos, como "cu_*".</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] cannot vary {key} in this way. It varies keys that hold a number, a list or a field's name.</source>
      <translation>{source}: [study] não pode variar {key} dessa forma. Só variam as chaves que contêm um número, uma lista ou o nome de um campo.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: no field matches "{pattern}", which [study] gives for {key}. The fields are: {fields}.</source>
      <translation>{source}: nenhum campo corresponde a "{pattern}", que [study] indica para {key}. Os campos são: {fields}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} cannot be varied, because the scenario has no {section}. Add that section to the scenario first.</source>
      <translation>{source}: não é possível variar {key}, porque o cenário não tem {section}. Acrescente antes essa seção ao cenário.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} is not a key of the scenario's {section}, which are: {names}.</source>
      <translation>{source}: {key} não é uma das chaves de {section} do cenário, que são: {names}.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: the patterns for "{keys}" in [study] match different numbers of fields ({counts}), so they cannot be paired. Narrow them, or list the fields.</source>
      <translation>{source}: os padrões de "{keys}" em [study] correspondem a quantidades diferentes de campos ({counts}), por isso não podem ser pareados. Restrinja-os ou liste os campos.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} is not a key, because {outer} is not a table. To vary a list, give a list of whole lists.</source>
      <translation>{source}: {key} não é uma chave, porque {outer} não é uma tabela. Para variar uma lista, informe uma lista de listas completas.</translation>
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] has {key} twice.</source>
      <translation>{source}: [study] tem {key} duas vezes.</translation>
    </message>
    <message>
      <location filename="../solver/studies/work_folder.py" />
      <source>Finished cases cannot be saved in the work folder {folder} ({reason}). Choose a folder that can be written to.</source>
      <translation>Não é possível salvar os casos concluídos na pasta de trabalho {folder} ({reason}). Escolha uma pasta em que seja possível gravar.</translation>
    </message>
  </context>
</TS>
