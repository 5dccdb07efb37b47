package org.hoplab.repository;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.felix.utils.repository.StaxParser;
import org.hoplab.api.InputException;

/** The bundles of a repository, in the XML format of the OSGi Repository specification. */
public record Index(List<Artifact> artifacts) {
    public static final String FILE = "index.xml";

    public Index {
        artifacts = List.copyOf(artifacts);
    }

    /** Describes the jars in a folder. Those that are not bundles are left out, with a warning. */
    public static Index of(Path folder, Consumer<String> warnings) {
        List<Artifact> artifacts = new ArrayList<>();
        try {
            for (Path jar : Artifact.jarsIn(folder)) {
                Artifact.of(jar)
                        .ifPresentOrElse(
                                artifacts::add, () -> warnings.accept(jar + " is not an OSGi bundle, and is left out"));
            }
        } catch (IOException e) {
            throw new InputException(folder + ": no such folder, or it cannot be read");
        }
        if (artifacts.isEmpty()) {
            throw new InputException(
                    folder + ": it holds no plugin jars; 'hoplab new' makes a project that builds one");
        }
        return new Index(artifacts);
    }

    /** Reads an index, newest versions first. Its referrals to other repositories are not followed. */
    static Index read(Address address, Consumer<String> warnings) {
        byte[] xml = address.readIndex();
        try {
            refuseDoctype(xml);
            StaxParser.XmlRepository parsed = StaxParser.parse(new ByteArrayInputStream(xml));
            parsed.referrals.forEach(referral ->
                    warnings.accept(address + " refers to the repository " + referral.url + ", which is not read"));
            return new Index(parsed.resources.stream()
                    .map(Artifact::new)
                    .sorted(Comparator.comparing(Artifact::version).reversed())
                    .toList());
        } catch (XMLStreamException | IllegalStateException | IllegalArgumentException e) {
            throw new InputException(address + ": not an OSGi repository index ("
                    + String.valueOf(e.getMessage()).replaceAll("\\s+", " ") + "); 'hoplab index' writes one");
        }
    }

    /** A parser would fetch the addresses in a document type. */
    private static void refuseDoctype(byte[] xml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
        while (!reader.isStartElement()) {
            if (reader.next() == XMLStreamReader.DTD) {
                throw new XMLStreamException("it has a DOCTYPE");
            }
        }
    }

    /** The text of the index. Other clients read it again only when its {@code increment} has changed. */
    public String toXml(String name, long increment) {
        StaxParser.XmlRepository repository = new StaxParser.XmlRepository();
        repository.name = name;
        repository.increment = increment;
        artifacts.forEach(artifact -> repository.resources.add(artifact.resource()));
        try {
            StringWriter oneLine = new StringWriter();
            StaxParser.write(repository, oneLine);
            Transformer indenter = TransformerFactory.newDefaultInstance().newTransformer();
            indenter.setOutputProperty(OutputKeys.INDENT, "yes");
            StringWriter text = new StringWriter();
            indenter.transform(new StreamSource(new StringReader(oneLine.toString())), new StreamResult(text));
            return text.toString();
        } catch (XMLStreamException | TransformerException e) {
            throw new IllegalStateException("cannot write the index", e);
        }
    }

    /** The versions of the bundle that a user means by {@code NAME}, {@code KIND/NAME} or its symbolic name. */
    List<Artifact> named(String name) {
        List<Artifact> found = artifacts.stream()
                .filter(artifact -> artifact.symbolicName().equals(name)
                        || namesOf(artifact).stream().anyMatch(id -> id.equals(name) || id.endsWith("/" + name)))
                .toList();
        List<String> bundles =
                found.stream().map(Artifact::symbolicName).distinct().sorted().toList();
        if (bundles.size() > 1) {
            throw new InputException("several bundles in the repository offer '" + name + "'; name one of them: "
                    + String.join(", ", bundles));
        }
        return found;
    }

    /** All that can be asked for. */
    List<String> names() {
        return artifacts.stream()
                .flatMap(artifact -> namesOf(artifact).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The projects of Hoplab 0.1.0 advertise nothing, but their bundles are called {@code KIND-NAME}. */
    private static List<String> namesOf(Artifact artifact) {
        return artifact.plugins().isEmpty()
                ? List.of(artifact.symbolicName().replaceFirst("^(routing|mac|channel|estimator)-", "$1/"))
                : artifact.plugins();
    }
}
