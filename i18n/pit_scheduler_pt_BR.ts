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
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/installer/dialog.py" />
      <source>Stop</source>
      <translation type="unfinished" />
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
      <location filename="../solver/model/feedback.py" />
      <source>The run was cancelled. Nothing was written.</source>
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
      <location filename="../solver/studies/interpreter.py" />
      <source>Python's own program was not found in {folder}, so no other process can be started.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../solver/studies/local.py" />
      <source>The study's processes cannot run on this machine ({reason}). Check that Dask is installed, or give the address of a Dask cluster.</source>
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
