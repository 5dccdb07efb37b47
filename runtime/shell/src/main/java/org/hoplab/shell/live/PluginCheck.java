package org.hoplab.shell.live;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.api.command.CommandPlugin;
import org.hoplab.scenario.CommandOptions;
import org.hoplab.scenario.PluginFault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Tries the plugins of a bundle that has just started, so that a broken one cannot break the listing of all. */
final class PluginCheck {
    private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    private PluginCheck() {}

    static Optional<String> problem(BundleContext context, Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        if (services == null) {
            boolean isOfUse = bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null
                    || bundle.getEntry("scenarios/") != null
                    || bundle.getHeaders().get(Constants.BUNDLE_ACTIVATOR) != null;
            return isOfUse ? Optional.empty() : Optional.of("it offers no plugin; a plugin's class needs @Component");
        }
        return Stream.of(services)
                .flatMap(service -> problem(context, service).stream())
                .findFirst();
    }

    private static Optional<String> problem(BundleContext context, ServiceReference<?> service) {
        String component = String.valueOf(service.getProperty("component.name"));
        try {
            Object made = context.getService(service);
            if (made == null) {
                // The component runtime keeps the cause to itself, so the constructor is tried again.
                service.getBundle().loadClass(component).getConstructor().newInstance();
                return Optional.of(component + " cannot be activated");
            }
            return made instanceof Plugin plugin ? problem(plugin) : Optional.empty();
        } catch (NoSuchMethodException | IllegalAccessException e) {
            return Optional.of(component + " must be public, with a public constructor that takes no arguments");
        } catch (NoClassDefFoundError e) {
            return Optional.of(component + " cannot be loaded: "
                    + (e.getCause() instanceof ClassNotFoundException
                            ? "missing import of " + e.getMessage()
                            : Objects.requireNonNullElse(e.getCause(), e)));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            return Optional.of(
                            new PluginFault(component + " cannot be made", Objects.requireNonNullElse(e.getCause(), e)))
                    .map(Throwable::getMessage);
        } finally {
            context.ungetService(service);
        }
    }

    private static Optional<String> problem(Plugin plugin) {
        if (!NAME.matcher(plugin.name()).matches()) {
            return Optional.of("the name '" + plugin.name() + "' is not lower case with dashes");
        }
        requireNonNull(plugin.summary(), "summary() returned null");
        List<String> names = plugin.parameters().stream().map(Parameter::name).toList();
        return names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .findFirst()
                .map(name -> "the parameter '" + name + "' is declared twice")
                .or(() -> plugin instanceof CommandPlugin command ? problemOfCommand(command) : Optional.empty());
    }

    private static Optional<String> problemOfCommand(CommandPlugin command) {
        requireNonNull(command.example(), "example() returned null");
        command.operands().forEach(operand -> requireNonNull(operand, "operands() holds null"));
        return CommandOptions.problem(command);
    }
}
