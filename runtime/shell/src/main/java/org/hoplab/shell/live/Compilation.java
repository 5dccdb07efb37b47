package org.hoplab.shell.live;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.hoplab.api.InputException;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Compiles one Java file in memory. */
final class Compilation {
    private static final int ERRORS_SHOWN = 3;
    private static final int RELEASE = 17;

    private Compilation() {}

    /** The class files by their binary names. The message of an error starts with its file and line. */
    static SortedMap<String, byte[]> of(Path file, List<Path> classPath) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(file + ": this Java has no compiler; run Hoplab on a JDK, or build a jar");
        }
        String text = TextFile.read(Source.file(file.toString()), warning -> {}).text();
        SortedMap<String, byte[]> classes = new TreeMap<>();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-XDstringConcat=inline"));
        if (Runtime.version().feature() > RELEASE) {
            options.addAll(List.of("--release", Integer.toString(RELEASE)));
        }
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(problems, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            if (!compiler.getTask(
                            Writer.nullWriter(),
                            new InMemory(files, classes),
                            problems,
                            options,
                            null,
                            List.of(new Text(file, text)))
                    .call()) {
                throw new InputException(describe(file, problems.getDiagnostics()));
            }
        }
        return classes;
    }

    private static String describe(Path file, List<Diagnostic<? extends JavaFileObject>> problems) {
        List<String> errors = problems.stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> file + ":" + error.getLineNumber() + ": "
                        + error.getMessage(Locale.ROOT)
                                .strip()
                                .replaceAll("\\s*\n\\s*", ", ")
                                .replaceAll(" +", " "))
                .toList();
        String shown = errors.stream().limit(ERRORS_SHOWN).collect(Collectors.joining("; "));
        return errors.size() > ERRORS_SHOWN
                ? shown + "; and " + (errors.size() - ERRORS_SHOWN) + " more errors"
                : shown;
    }

    private static final class Text extends SimpleJavaFileObject {
        private final String text;

        Text(Path file, String text) {
            super(file.toUri(), JavaFileObject.Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** A plugin's file may have any name. */
        @Override
        public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private static final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Map<String, byte[]> classes;

        InMemory(StandardJavaFileManager files, Map<String, byte[]> classes) {
            super(files);
            this.classes = classes;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
