<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>PitScheduler</name>
    <message>
      <location filename="../provider/dependencies.py" />
      <source>This needs {name} {version} or later, which must come from the same place as QGIS: the package python3-{name}, from OSGeo4W Setup on Windows or the package manager on Linux. Do not install it with pip, whose build can crash QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/dependencies.py" />
      <source>Pit Scheduler needs Python libraries that are missing or too old: {names}. In QGIS, choose Plugins &gt; Pit Scheduler &gt; Install Libraries. Or run this in a terminal (the OSGeo4W Shell on Windows):
{command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler needs these Python libraries: {names}.

Install downloads them with pip, with whatever they need in turn, into this folder of your profile:
{folder}

It takes a few minutes and about 400 MB of disk, and you can go on working. QGIS's own libraries are left as they are. To undo it, delete that folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Check the network and the proxy in QGIS's options, and try again. Or run this command in a terminal (the OSGeo4W Shell on Windows), then restart QGIS:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Installing Pit Scheduler's libraries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler's libraries</source>
      <translation type="unfinished" />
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
      <source>Copy the Command</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Pit Scheduler has every library that it needs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Installing. You can close this window and go on working.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries are installed. Restart QGIS to use them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries are installed. Pit Scheduler is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>The libraries could not be installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Nothing was installed, because pip would also bring {names}, which can break QGIS. Get {names} from the same place as QGIS itself, and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The libraries could not be installed. The last message was: {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>Checking that the libraries load…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/install.py" />
      <source>The libraries could not be written to {folder}: {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/python.py" />
      <source>The Python {version} program that belongs to QGIS was not found in {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/python.py" />
      <source>The Python of QGIS has no pip. Install the package python3-pip, with the system's package manager or with OSGeo4W Setup on Windows, and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>These Python libraries are needed before the first run: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Step Through Benches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Install Libraries…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/plugin_desktop.py" />
      <source>Tutorial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>{source}, {where}: "{value}" in field "{field}" can be read as {large} or as {small}, and nothing else in the data says which. Choose the decimal mark (DECIMAL: point or comma) in Import block model, or save the numbers without thousands separators and with a decimal point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>{source}: field "{field}" mixes decimal points and decimal commas: "{first}" in {first_where} and "{value}" in {where}. Write them all in one way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>{source}, {where}: field "{field}" holds "{value}", which is not a number. Correct that value, or choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>{source}: "{field}" could be any of the fields {fields}. Write the name exactly as the one that you mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>Did you mean "{name}"?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/columns.py" />
      <source>If it is a file whose columns were not recognised, run Import block model on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/frames.py" />
      <source>The data frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/frames.py" />
      <source>row {row} (index {label})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/frames.py" />
      <source>The blocks must be a GeoDataFrame or a DataFrame, not {kind}. Read a file with geopandas.read_file or pandas.read_csv first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/frames.py" />
      <source>Row {row} of the data frame is a {kind}. A block must be one point or a polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/frames.py" />
      <source>{source} has two fields called "{field}". Rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/plain_form.py" />
      <source>{parameter} does not apply, because the scenario has no metal. Clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/plain_form.py" />
      <source>TONNES_FIELD and DENSITY cannot both be given. Clear one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/plain_form.py" />
      <source>Choose a scenario file (SCENARIO), or fill in these parameters too: {parameters}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/plain_form.py" />
      <source>{parameter} could mean any of the metals {names}. Clear it, and set the value in the scenario file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/plain_form.py" />
      <source>{parameter} could mean any of the plants {names}. Clear it, and set the value in the scenario file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>slope.benches has no effect beside a pattern, which looks one bench up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>{key} = {share:g} looks like a fraction, but it is read as {share:g} per cent. For {meant:g}%, write {meant:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>{key} = {density:g} is heavier than any rock. Densities are in t/m³, such as 2.7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>Plant {plant} recovers no metal, so it earns nothing. Give it a recovery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>A slope of {angle:g}° is nearly flat. Angles are in degrees from the horizontal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>The price of {metal} has no effect, because every plant has a ready-made value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>No plant recovers {metal}, so it earns nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_doubts.py" />
      <source>Refining {metal} costs at least its price. Both are per {unit} of metal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_file.py" />
      <source>{source}, line {line}: this is not valid TOML ({reason}): {text}
{advice}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_file.py" />
      <source>Replace the curly quotes with straight ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_file.py" />
      <source>{source} is too large to be a scenario. Choose a .toml file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_file.py" />
      <source>The line holds a no-break space. Type its spaces again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_file.py" />
      <source>The key or section is given twice. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_file.py" />
      <source>Write numbers as 0.75, 25000000 or 25e6: no decimal comma, thousands separator or unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_file.py" />
      <source>Write each line as key = value, with text in "quotes", and sections as [name].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>This key is not known. The nearest known one is "{nearest}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>There is no plant. Add a section such as [plants.mill], with a cost and a recovery, or a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>This scenario has format {version}, and this version of Pit Scheduler reads up to format {known}. Update Pit Scheduler.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>"{first}" and "{second}" cannot both be given. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>One of these keys is needed: {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>This key needs "{other}" beside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>"waste" is the name of the dump. Give the plant another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>There is no metal to recover. Add a section such as [metals.cu].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>[mining] has a ready-made value and no cost, so this plant's ore would be mined for nothing. Give the plant a "value" too, or give [mining] a "cost" instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>This key needs a section with a name, such as [{group}.NAME].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>"{key}" belongs in {sections}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>This key is missing. Add it to [{section}].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>There is no such metal. The nearest is "{nearest}", and the metals are: {metals}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>In period {period} the minimum of {minimum:,.0f} t is above the capacity of {capacity:,.0f} t, which proves that no schedule exists. Lower the minimum or raise the capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_keys.py" />
      <source>The keys here are: {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} must be true or false, without quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} is not the name of a field. Write the name in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} must be a table: a [section], or {{ name = value }}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>Give a list of bearings and angles, such as [[0, 45], [120, 38]].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} must have the lower limit first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} is not a number. Write one without quotes or units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} is too low. It must be above {low:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} is too low. It must be at least {low:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} is too high. It must be at most {high:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} is not a whole number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} is not known. Use one of: {options}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>This key cannot vary by period. Give one number, or the name of a field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>The list is empty. Give at least one entry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} must be a list of {count} entries, such as {example}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>Bearing {bearing:g} has two angles. Keep one; 360 is the same as 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>Give a list of codes, such as [-99], or the word "negative".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>{value} cannot be a name. Use letters or digits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/scenario_values.py" />
      <source>This name is used twice. Rename or remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/text_files.py" />
      <source>{source} is not a text file. If it is in a mining program's own format, export it from there as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/text_files.py" />
      <source>{path} cannot be read ({reason}). Check the name, and that no other program has locked the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/text_files.py" />
      <source>{source}, line {line}: the text is not valid {encoding}. Save the file as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/formats/text_files.py" />
      <source>"{encoding}" is not a known encoding. Use a name such as UTF-8, UTF-16 or cp1251.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/model/feedback.py" />
      <source>The run was cancelled. Nothing was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>Blocks mined after the last period, {last}, and so left out of the NPV: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>Blocks mined before one that the slope needs out first: {count:,} (period {periods}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>Blocks mined in a keep-out area: {count:,} (period {periods}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>Columns that sink by more than the limit of {most} in period {period}: {count:,}. The fastest sinks by {deepest} blocks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>Blocks mined before the next one up their column: {count:,} (period {periods}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>{rule}, period {period}: {level} is above the limit of {bound}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>{rule}, period {period}: {level} is below the limit of {bound}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>It lies under the block at {place}, which is never mined.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/check.py" />
      <source>It lies under the block at {place}, which is not mined until period {period}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/figures.py" />
      <source>{amount} million</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/limits.py" />
      <source>Mining capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/limits.py" />
      <source>Capacity of {plant}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/limits.py" />
      <source>Minimum feed of {plant}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/limits.py" />
      <source>Refining capacity for {metal}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/limits.py" />
      <source>Lowest blend of {field} at {plant}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/limits.py" />
      <source>Highest blend of {field} at {plant}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/periods.py" />
      <source>Sinking rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/rows.py" />
      <source>The input holds an earlier schedule, whose fields are replaced.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/results/rows.py" />
      <source>The input's field {name} is kept as {old}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The worker {worker} cannot load Pit Scheduler ({reason}). Install the wheel of version {ours} on every worker, and restart them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The worker {worker} has Pit Scheduler {theirs}, but this is {ours}. Install the same version on every worker, and restart them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>No Dask scheduler answers at {address} ({reason}). Give its address, such as tcp://host:8786, or leave it empty to use this machine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The connection to the Dask scheduler was lost. Run the study again to go on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The cluster has no workers. The study is waiting for one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/cluster.py" />
      <source>The cluster has had no workers for {minutes} minutes. Start some, and run the study again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/local.py" />
      <source>The study's processes cannot run on this machine ({reason}). Check that Dask is installed, or give the address of a Dask cluster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/snapshot.py" />
      <source>The ground was not surveyed where this case needs it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/snapshot.py" />
      <source>{source}: field "{field}" could not be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>case {number} of [study] ({settings})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>The scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source} has no [study] section, so there is nothing to vary. Add one, with lines such as {example}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] makes {count:,} cases ({lengths}), and at most {most:,} can be run. Shorten its lists, or split the study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} in [study] needs a list of the values to try, such as [1, 2, 3], or a pattern of fields, such as "cu_*".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] cannot vary {key} in this way. It varies keys that hold a number, a list or a field's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: no field matches "{pattern}", which [study] gives for {key}. The fields are: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} is not a key of the scenario's {section}, which are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: [study] has {key} twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/variations.py" />
      <source>{source}: {key} is not a key, because {outer} is not a table. To vary a list, give a list of whole lists.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
