"""The whole tree of commands. Their modules import what is heavy inside the commands, to keep starting quick."""

from . import audit, batch, check, explore, pack, runs
from .top_command import empty_app

app = empty_app()
for group in (check, audit, explore, batch):
    app.add_typer(group.app)
app.add_typer(runs.app, name="runs")
app.add_typer(pack.app, name="pack")
