package org.hoplab.format.edgelist;

import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.osgi.service.component.annotations.Component;

@Component
public final class EdgeListPlugin implements FormatPlugin {
    @Override
    public String name() {
        return "edge-list";
    }

    @Override
    public String summary() {
        return "Two nodes on each line, as NetworkX writes them; or the layout of the Inet generator";
    }

    @Override
    public Optional<Reading> recognise(InputFile file) {
        ForeignFormat.refuse(file);
        String text = file.text().stripLeading();
        if (Stream.of("<", "{", "//", "/*").anyMatch(text::startsWith)) {
            return Optional.empty();
        }
        return Inet.recognise(file).or(() -> EdgeList.recognise(file));
    }
}
