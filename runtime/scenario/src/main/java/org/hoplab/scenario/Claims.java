package org.hoplab.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.Plugin;
import org.hoplab.api.format.FormatHost;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.scenario.text.Value;

/** What the formats say of one file, and the rule that picks the one to read it. */
final class Claims {
    record Claim(FormatPlugin plugin, Reading reading) {
        boolean isFor(FormatHost host) {
            return reading.builderType().equals(host.builderType());
        }

        boolean isCertain() {
            return reading.fit() == Fit.CERTAIN;
        }

        boolean isNetwork() {
            return reading.builderType().equals(NetworkBuilder.class);
        }

        /** The kind of plugin that takes such a file. */
        Kind kind() {
            return isNetwork() ? Kind.TOPOLOGY : Kind.MOBILITY;
        }
    }

    private final InputFile file;
    private final List<Claim> claims = new ArrayList<>();
    private final List<InputException> refusals = new ArrayList<>();

    /** Asks every installed format, or the one that the user has named. */
    Claims(Catalog catalog, InputFile file, Optional<Value> named) {
        this.file = file;
        if (file.text().isBlank()) {
            throw file.error(1, "the file is empty");
        }
        List<Plugin> formats = named.map(
                        name -> List.of(ChoiceReader.find(catalog, Kind.FORMAT, Kind.FORMAT.key(), name)))
                .orElseGet(() -> catalog.plugins(Kind.FORMAT));
        formats.forEach(format -> ask((FormatPlugin) format));
        if (named.isPresent() && claims.isEmpty()) {
            throw failure("the format '" + formats.get(0).name() + "' does not recognise this file");
        }
    }

    private void ask(FormatPlugin format) {
        try {
            format.recognise(file).ifPresent(reading -> claims.add(new Claim(format, reading)));
        } catch (InputException e) {
            refusals.add(e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PluginFault(Kind.FORMAT.key() + "/" + format.name() + " failed to look at " + file.name(), e);
        }
    }

    boolean isAnyCertain() {
        return claims.stream().anyMatch(Claim::isCertain);
    }

    /** The best for a file on its own. Where a network and a trace are both only possible, it is a network. */
    Optional<Claim> best() {
        return best(claim -> claim.isNetwork() || claim.reading().fit() != Fit.POSSIBLE)
                .or(() -> best(claim -> true));
    }

    /** The best for a host. A file that is certainly for the other host is not left to a guess. */
    Claim bestFor(FormatHost host) {
        return best(claim -> claim.isFor(host))
                .filter(claim -> claim.isCertain() || !isAnyCertain())
                .orElseThrow(() -> {
                    String cause = "not a known format: expected "
                            + uncapitalised(host.fileParameter().help());
                    return claims.stream()
                            .filter(claim -> claim.reading().fit() != Fit.POSSIBLE)
                            .max(Comparator.comparing(claim -> claim.reading().fit()))
                            .map(other -> file.error(
                                    1,
                                    cause + ". This looks like "
                                            + other.reading().title() + ", which is for "
                                            + other.kind().key()))
                            .orElseGet(() -> failure(cause));
                });
    }

    private Optional<Claim> best(Predicate<Claim> wanted) {
        Optional<Fit> fit = claims.stream()
                .filter(wanted)
                .map(claim -> claim.reading().fit())
                .max(Comparator.naturalOrder());
        List<Claim> best = claims.stream()
                .filter(wanted)
                .filter(claim -> Optional.of(claim.reading().fit()).equals(fit))
                .toList();
        if (best.size() > 1) {
            throw file.error(
                    1,
                    "several formats fit this file equally well; choose one with "
                            + best.stream()
                                    .map(claim -> claim.kind().key() + ".format="
                                            + claim.plugin().name() + " ("
                                            + claim.reading().title() + ")")
                                    .collect(Collectors.joining(" or ")));
        }
        return best.stream().findFirst();
    }

    /** The error for a file that no format takes: a format's own reason if one gave it, or else this cause. */
    InputException failure(String cause) {
        return refusals.isEmpty() ? file.error(1, cause) : refusals.get(0);
    }

    private static String uncapitalised(String sentence) {
        return sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1);
    }
}
