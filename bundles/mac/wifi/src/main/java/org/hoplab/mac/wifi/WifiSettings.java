package org.hoplab.mac.wifi;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Part;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.rate.RateControlPlugin;
import org.hoplab.mac.contentioncore.Rules;

/** The parameters of {@code wifi}, and the way from them to a {@link Profile}. */
final class WifiSettings {
    private static final double CHANNEL_WIDTH = 20e6;

    private static final Parameter<Part<RateControlPlugin>> RATE = Parameter.of(
                    "rate",
                    Type.plugin(RateControlPlugin.class).withWords("fixed", Modes.NAMES),
                    "Rate of unicast frames: 6Mbps to 54Mbps, mcs0 to mcs15, or a rate control such as ideal")
            .orElse("minstrel");
    private static final Parameter<Boolean> AGGREGATION = Parameter.of(
                    "aggregation", Type.FLAG, "In 802.11n: send several packets in one A-MPDU")
            .orElse("false");
    private static final Parameter<Standard> STANDARD = Parameter.of(
                    "standard",
                    Type.choice(Standard.class),
                    "802.11a, g or n; if left out, n where another setting needs that, and otherwise a")
            .optional();
    private static final Parameter<Integer> STREAMS = Parameter.of(
                    "streams",
                    Type.COUNT.between(1, 2),
                    "In 802.11n: antennas, and the most streams; if left out 1, or 2 for mcs8 and above")
            .optional();
    private static final Parameter<Double> WIDTH = Parameter.of(
                    "width", Type.FREQUENCY, "Width of the channel: 20MHz, or in 802.11n 40MHz")
            .orElse("20MHz");
    private static final Parameter<Double> MULTICAST_RATE = Parameter.of(
                    "multicast-rate", Type.BIT_RATE, "Rate of broadcasts, RTS and forwarding orders: 6Mbps to 54Mbps")
            .orElse("6Mbps");
    private static final Parameter<Long> SLOT = Parameter.of(
                    "slot",
                    Type.TIME.between(9 * Time.MICROSECOND, Time.MILLISECOND),
                    "Slot time, which must cover a link's round trip; if left out 9us, or 20us in 802.11g")
            .optional();
    private static final Rules.Declaration RULES = new Rules.Declaration(15);

    static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    Stream.of(RATE, AGGREGATION, STANDARD, STREAMS, WIDTH, MULTICAST_RATE, SLOT),
                    RULES.parameters().stream())
            .toList();

    private WifiSettings() {}

    static Profile read(Settings settings) {
        Part<RateControlPlugin> control = settings.get(RATE);
        Optional<String> named = control.word();
        Optional<Integer> mcs =
                named.filter(name -> name.startsWith("mcs")).map(name -> Integer.valueOf(name.substring(3)));
        int leastStreams = 1 + mcs.orElse(0) / Modes.MCS_PER_STREAM;
        int streams = settings.find(STREAMS).orElse(leastStreams);
        if (streams < leastStreams) {
            throw settings.error(STREAMS, "mcs8 to mcs15 need two streams");
        }
        int channels = channels(settings);
        boolean isLegacyRate = named.isPresent() && mcs.isEmpty();
        if (isLegacyRate && (settings.get(AGGREGATION) || channels > 1)) {
            settings.warn("mac.aggregation and mac.width have no effect at " + named.orElseThrow()
                    + ", since only the rates of 802.11n have them: mcs0 to mcs15");
        }
        boolean aggregation = settings.get(AGGREGATION) && !isLegacyRate;
        Standard standard = standard(
                settings,
                Stream.of(
                                mcs.map(unused -> RATE),
                                Optional.of(AGGREGATION).filter(unused -> aggregation),
                                Optional.of(STREAMS).filter(unused -> streams > 1),
                                Optional.of(WIDTH).filter(unused -> channels > 1 && !isLegacyRate))
                        .<Parameter<?>>flatMap(Optional::stream)
                        .findFirst());
        Modes modes = new Modes(standard, streams, channels);
        Mode multicast = modes.withRate(settings.get(MULTICAST_RATE))
                .orElseThrow(() -> settings.error(MULTICAST_RATE, "the rates are 6, 9, 12, 18, 24, 36, 48 and 54Mbps"));
        Optional<Mode> fixed = named.flatMap(modes::named);
        return new Profile(
                standard,
                standard.timing(settings.find(SLOT).orElse(standard.usualSlot())),
                RULES.read(settings),
                modes,
                fixed.map(List::of).orElse(modes.forData()),
                multicast,
                fixed.orElse(multicast),
                aggregation,
                control.plugin().name(),
                control.plugin().configure(control.settings()),
                settings::warn);
    }

    private static int channels(Settings settings) {
        double channels = settings.get(WIDTH) / CHANNEL_WIDTH;
        if (channels != 1 && channels != 2) {
            throw settings.error(WIDTH, "a channel is 20MHz or 40MHz wide");
        }
        return (int) channels;
    }

    private static Standard standard(Settings settings, Optional<Parameter<?>> needsN) {
        Standard standard = settings.find(STANDARD).orElse(needsN.isPresent() ? Standard.N : Standard.A);
        if (standard != Standard.N && needsN.isPresent()) {
            throw settings.error(
                    needsN.orElseThrow(), "this value needs 802.11n; set standard to n, or leave that out");
        }
        return standard;
    }
}
