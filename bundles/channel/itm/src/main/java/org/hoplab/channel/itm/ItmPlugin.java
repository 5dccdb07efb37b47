package org.hoplab.channel.itm;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Topology;
import org.hoplab.channel.itm.model.Antenna;
import org.hoplab.channel.itm.model.AreaModel;
import org.hoplab.channel.itm.model.Climate;
import org.hoplab.channel.itm.model.Ground;
import org.hoplab.channel.itm.model.Link;
import org.hoplab.channel.itm.model.OutsideModelException;
import org.hoplab.channel.itm.model.Polarisation;
import org.hoplab.channel.itm.model.Quantiles;
import org.hoplab.channel.itm.model.Region;
import org.hoplab.channel.itm.model.Siting;
import org.hoplab.channel.itm.model.VariabilityMode;
import org.hoplab.channel.radiocore.Radio;
import org.osgi.service.component.annotations.Component;

@Component
public final class ItmPlugin implements ChannelPlugin {
    private static final double LEAST_FREQUENCY = 20e6;
    private static final double GREATEST_FREQUENCY = 20e9;
    private static final double MEDIAN = 0.5;

    /** ITM holds to 3.1 deviations from the median. */
    private static final Type<Double> QUANTILE = Type.NUMBER.between(0.001, 0.999);

    private static final Parameter<Double> HEIGHT = Parameter.of(
                    "height", Type.DISTANCE.between(0.5, 3000), "Height of the antennas")
            .orElse("1.5m");
    private static final Parameter<Double> TERRAIN = Parameter.of(
                    "terrain", Type.DISTANCE, "Terrain irregularity, delta h: 0m is flat, 30m plains, 90m hills")
            .orElse("10m");
    private static final Parameter<Siting> SITING = Parameter.of(
                    "siting", Type.choice(Siting.class), "The care taken to put the antennas on high ground")
            .orElse("random");
    private static final Parameter<Climate> CLIMATE =
            Parameter.of("climate", Type.choice(Climate.class), "Radio climate").orElse("continental-temperate");
    private static final Parameter<Polarisation> POLARISATION = Parameter.of(
                    "polarisation", Type.choice(Polarisation.class), "Polarisation of the antennas")
            .orElse("vertical");
    private static final Parameter<Double> PERMITTIVITY = Parameter.of(
                    "permittivity", Type.NUMBER.atLeast(1), "Relative permittivity of the ground")
            .orElse("15");
    private static final Parameter<Double> CONDUCTIVITY = Parameter.of(
                    "conductivity", Type.NUMBER.positive(), "Conductivity of the ground, in siemens a metre")
            .orElse("0.005");
    private static final Parameter<Double> REFRACTIVITY = Parameter.of(
                    "refractivity", Type.NUMBER.between(250, 400), "Refractivity of the air at the surface, in N-units")
            .orElse("301");
    private static final Parameter<VariabilityMode> VARIABILITY = Parameter.of(
                    "variability",
                    Type.choice(VariabilityMode.class),
                    "Mode of variability: broadcast uses all three quantiles, the others pool some")
            .orElse("broadcast");
    private static final Parameter<Double> TIME = Parameter.of(
                    "time-quantile", QUANTILE, "The fraction of the time in which the loss is not exceeded")
            .orElse("0.5");
    private static final Parameter<Double> LOCATION = Parameter.of(
                    "location-quantile", QUANTILE, "The fraction of locations at which the loss is not exceeded")
            .orElse("0.5");
    private static final Parameter<Double> SITUATION = Parameter.of(
                    "situation-quantile", QUANTILE, "The fraction of situations in which that holds: the confidence")
            .orElse("0.5");

    @Override
    public String name() {
        return "itm";
    }

    @Override
    public String summary() {
        return "Radio over irregular terrain: Longley-Rice in area mode, for paths from 1 km";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Radio.parametersWithRanges(
                HEIGHT,
                TERRAIN,
                SITING,
                CLIMATE,
                POLARISATION,
                PERMITTIVITY,
                CONDUCTIVITY,
                REFRACTIVITY,
                VARIABILITY,
                TIME,
                LOCATION,
                SITUATION);
    }

    @Override
    public Function<Space, Channel> configure(Settings settings, Topology topology) {
        Function<Space, Channel> radio = Radio.configure(settings, topology, new ItmPathLoss(model(settings)));
        return space -> {
            warnOfShortPaths(settings, space, topology.size());
            return radio.apply(space);
        };
    }

    private static AreaModel model(Settings settings) {
        try {
            return new AreaModel(link(settings), region(settings), quantiles(settings));
        } catch (OutsideModelException e) {
            Parameter<Double> culprit = switch (e.input()) {
                case TERRAIN -> TERRAIN;
                case PERMITTIVITY -> PERMITTIVITY;
                case CONDUCTIVITY -> CONDUCTIVITY;
            };
            throw settings.error(culprit, e.reason());
        }
    }

    private static Link link(Settings settings) {
        double frequency = settings.get(Radio.FREQUENCY);
        if (frequency < LEAST_FREQUENCY || frequency > GREATEST_FREQUENCY) {
            throw settings.error(Radio.FREQUENCY, "ITM holds only from 20MHz to 20GHz");
        }
        Antenna antenna = new Antenna(settings.get(HEIGHT), settings.get(SITING));
        return new Link(frequency, settings.get(POLARISATION), antenna, antenna);
    }

    private static Region region(Settings settings) {
        Ground ground = new Ground(settings.get(PERMITTIVITY), settings.get(CONDUCTIVITY));
        return new Region(settings.get(TERRAIN), ground, settings.get(REFRACTIVITY), settings.get(CLIMATE));
    }

    private static Quantiles quantiles(Settings settings) {
        VariabilityMode mode = settings.get(VARIABILITY);
        return new Quantiles(
                mode,
                quantile(settings, TIME, mode.usesTimeQuantile()),
                quantile(settings, LOCATION, mode.usesLocationQuantile()),
                settings.get(SITUATION));
    }

    private static double quantile(Settings settings, Parameter<Double> parameter, boolean used) {
        double quantile = settings.get(parameter);
        if (!used && quantile != MEDIAN) {
            throw settings.error(
                    parameter,
                    "has no effect in this mode of variability; leave it out, or set variability to broadcast");
        }
        return quantile;
    }

    private static void warnOfShortPaths(Settings settings, Space space, int nodes) {
        // Rounding in generated positions must not make a spacing of exactly 1 km count as less.
        double tooClose = AreaModel.LEAST_DISTANCE * (1 - 1e-9);
        boolean close = IntStream.range(0, nodes).anyMatch(node -> space.near(node, tooClose).length > 0);
        if (close || space.isMoving()) {
            settings.warn("itm is meant for paths of 1 km or more, and "
                    + (close ? "some nodes are" : "moving nodes may come")
                    + " closer than that; their loss is extrapolated");
        }
    }
}
