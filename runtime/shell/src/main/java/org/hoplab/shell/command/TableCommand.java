package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Disk;
import org.hoplab.report.Markup;
import org.hoplab.report.PaperTable;
import org.hoplab.report.Selection;
import org.hoplab.shell.command.Usage.Flag;

record TableCommand() implements Command {
    private static final Flag FORMAT = new Flag("format", "latex|markdown", "the language (default: markdown)");
    private static final Flag FIGURES =
            new Flag("figures", "A,B,C", "the columns, named as in summary.csv (default: the main ones)");
    private static final Flag OUT = new Flag("out", "FILE", "write it there, not to the standard output");

    @Override
    public Usage usage() {
        return new Usage(
                "table",
                List.of("DIR..."),
                List.of(FORMAT, FIGURES, Selections.WHERE, Selections.RENAME, OUT),
                "Print the means and intervals of result folders, ready to paste",
                "table hole --format latex --figures deliveryRatio,delayMs.mean");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        Optional<Path> file = Selections.output(arguments, OUT);
        boolean isLatex = arguments
                .choice(FORMAT, List.of("latex", "markdown"))
                .map("latex"::equals)
                .orElse(file.filter(path -> path.toString().endsWith(".tex")).isPresent());
        List<String> figures = arguments.values(FIGURES).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList();
        try (Selection selection = Selections.read(arguments, List.of(), workbench)) {
            String table = new PaperTable(selection, figures, isLatex ? Markup.LATEX : Markup.MARKDOWN).text();
            file.ifPresent(path -> Disk.replace(path, table + "\n"));
            return file.map(Path::toString).orElse(table);
        }
    }
}
