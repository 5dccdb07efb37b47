package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import org.hoplab.report.Report;
import org.hoplab.shell.command.Usage.Flag;

record ReportCommand(Experiments experiments) implements Command {
    private static final Flag OUT = new Flag("out", "FILE", "the page (default: report.html in the first folder)");

    @Override
    public Usage usage() {
        return new Usage(
                "report", List.of("DIR..."), List.of(OUT), "Write one HTML report of any --out folders", "report hole");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        List<Path> folders = Selections.folders(arguments);
        Path file = Selections.output(arguments, OUT).orElse(folders.get(0).resolve(Report.FILE));
        new Report(experiments.extensions(workbench)).write(folders, file);
        return file.toString();
    }
}
