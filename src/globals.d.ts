// TypeDoc documents the globals that a script declares, with all that modules have merged into them.
declare namespace GameElements {}
