package org.hoplab.scenario.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hoplab.api.Type.Form;

/** The units that each form of quantity may be written in. */
final class Units {
    /** A unit, as a multiple of what plugins get. */
    record Unit(String symbol, BigDecimal factor) {}

    static final String DBM = "dBm";

    private static final List<Unit> SIZES = units("B=1 kB=1e3 MB=1e6 GB=1e9 KB=1e3 KiB=1024 MiB=1048576");
    private static final List<Unit> BIT_RATES = units(
            "bps=1 kbps=1e3 Mbps=1e6 Gbps=1e9 Kbps=1e3 bit/s=1 kbit/s=1e3 Mbit/s=1e6 Gbit/s=1e9 kb/s=1e3 Mb/s=1e6");
    private static final List<Unit> PACKET_RATES = units("pps=1 kpps=1e3");
    private static final List<Unit> TIMES = units("ns=1 us=1e3 ms=1e6 s=1e9 min=6e10 h=3.6e12 \u00b5s=1e3 \u03bcs=1e3");
    private static final List<Unit> NONE = units("=1");

    /** Other ways to write a unit, in lower case, as in a table's header. None can be taken for another unit. */
    private static final Map<String, String> SPELLINGS = spellings(
            "s=sec,secs,second,seconds ms=ms,msec m=meter,meters,metre,metres km=km B=byte,bytes dB=db %=percent,pct"
                    + " pps=pps,packets/s,pkt/s,pkts/s kbps=kbit Mbps=mbit");

    private Units() {}

    private static Map<String, String> spellings(String table) {
        Map<String, String> spellings = new HashMap<>();
        for (String entry : table.split(" ", -1)) {
            String[] sides = entry.split("=", -1);
            Stream.of(sides[1].split(",", -1)).forEach(spelling -> spellings.put(spelling, sides[0]));
        }
        return Map.copyOf(spellings);
    }

    /** The symbol of a unit that may be written out. */
    static String symbol(String written) {
        return SPELLINGS.getOrDefault(written.toLowerCase(Locale.ROOT), written);
    }

    private static List<Unit> units(String table) {
        List<Unit> units = new ArrayList<>();
        for (String entry : table.split(" ", -1)) {
            int equals = entry.indexOf('=');
            units.add(new Unit(entry.substring(0, equals), new BigDecimal(entry.substring(equals + 1))));
        }
        return List.copyOf(units);
    }

    /** The usual units come first, smallest to largest. */
    static List<Unit> of(Form form) {
        return switch (form) {
            case NUMBER -> units("=1 %=0.01");
            case TIME -> TIMES;
            case DISTANCE -> units("m=1 km=1e3 cm=0.01");
            case SPEED -> List.of(new Unit("m/s", BigDecimal.ONE), new Unit("km/h", BigDecimal.valueOf(1 / 3.6)));
            case SIZE -> SIZES;
            case BIT_RATE -> BIT_RATES;
            case PACKET_RATE -> PACKET_RATES;
            case LOAD ->
                Stream.concat(PACKET_RATES.stream(), BIT_RATES.stream()).toList();
            case POWER -> units("W=1 mW=1e-3 " + DBM + "=1");
            case ENERGY -> units("J=1 kJ=1e3 mJ=1e-3 Wh=3600 mWh=3.6");
            case DECIBELS -> units("dB=1");
            case FREQUENCY -> units("Hz=1 kHz=1e3 MHz=1e6 GHz=1e9");
            case QUEUE_LIMIT -> Stream.concat(NONE.stream(), SIZES.stream()).toList();
            default -> NONE;
        };
    }

    static boolean countsBits(Unit unit) {
        return BIT_RATES.contains(unit);
    }
}
