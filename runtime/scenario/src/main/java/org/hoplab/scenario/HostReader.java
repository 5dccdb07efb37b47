package org.hoplab.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.ContentBuilder;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.api.Type;
import org.hoplab.api.format.FormatHost;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;

/** Reads the block of a {@link FormatHost}. It holds the parameters of the file's format too, so the file comes first. */
record HostReader(Catalog catalog, SettingsReader settings) {
    /** The format that reads a block's file. */
    record Format(Choice<FormatPlugin> choice, Reading reading) {
        void readInto(ContentBuilder builder) {
            choice.ask(() -> {
                reading.readInto(builder, choice.settings());
                return builder;
            });
        }
    }

    /** Reads any plugin's block, which may hold {@code otherKeys} too. */
    BlockSettings read(String key, Mapping block, Plugin plugin, List<String> otherKeys) {
        if (!(plugin instanceof FormatHost host)
                || block.get(host.fileParameter().name()).isEmpty()) {
            return settings.read(key, block, plugin.parameters(), otherKeys);
        }
        String fileKey = host.fileParameter().name();
        InputFile file = (InputFile) settings.value(
                        SettingsReader.dotted(key, fileKey), block.get(fileKey).orElseThrow(), Type.FILE)
                .value();
        Claims.Claim claim = new Claims(catalog, file, block.get(FormatHost.FORMAT.name())).bestFor(host);
        FormatPlugin format = claim.plugin();
        refuseOtherFormatsKeys(key, block, claim, file);
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        plugin.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
        for (Parameter<?> parameter : format.parameters()) {
            Parameter<?> ofHost = parameters.putIfAbsent(parameter.name(), parameter);
            if (ofHost != null && !ofHost.type().equals(parameter.type())) {
                throw new PluginFault(
                        Kind.FORMAT.key() + "/" + format.name(),
                        "its parameter '" + parameter.name() + "' is one of " + key + "'s already");
            }
        }
        BlockSettings values = settings.read(key, block, List.copyOf(parameters.values()), otherKeys);
        Choice<FormatPlugin> choice = new Choice<>(
                Kind.FORMAT,
                format,
                catalog.codeOf(format),
                values,
                block,
                Map.of(ChoiceReader.TYPE, format.name()),
                Map.of());
        return values.withFormat(new Format(choice, claim.reading()));
    }

    private void refuseOtherFormatsKeys(String key, Mapping block, Claims.Claim claim, InputFile file) {
        for (Value.Field field : block.fields()) {
            List<String> owners = ChoiceReader.names(catalog.plugins(Kind.FORMAT).stream()
                    .filter(format -> declares(format, field.key()))
                    .toList());
            if (!owners.isEmpty() && !declares(claim.plugin(), field.key())) {
                throw field.place()
                        .error(SettingsReader.dotted(key, field.key()) + ": is for the format "
                                + String.join(" or ", owners) + ", and the format of " + file.name() + " is "
                                + claim.reading().title());
            }
        }
    }

    private static boolean declares(Plugin plugin, String name) {
        return plugin.parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name));
    }
}
