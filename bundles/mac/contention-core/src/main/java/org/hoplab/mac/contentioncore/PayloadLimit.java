package org.hoplab.mac.contentioncore;

import java.util.function.Consumer;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Frame;

/** The most that one frame carries. A larger data packet is dropped; a larger control message goes in pieces. */
public record PayloadLimit(int bytes, Consumer<String> warnings) {
    /** 802.11 carries 2304 B, of which LLC, IP and UDP take 36. */
    static final Parameter<Integer> MAX_PAYLOAD = Parameter.of(
                    "max-payload",
                    Type.SIZE.atLeast(100),
                    "The most payload and routing header in a frame; a larger packet is dropped as too-large")
            .orElse("2268B");

    static PayloadLimit of(Settings settings) {
        return new PayloadLimit(settings.get(MAX_PAYLOAD), settings::warn);
    }

    public boolean refuses(Frame frame) {
        return frame.bytes() > bytes && frame.packet() != null;
    }

    /** Into how many frames a control message is cut. */
    int piecesOf(Frame frame) {
        return frame.bytes() <= bytes ? 1 : (frame.bytes() - 1) / bytes + 1;
    }

    void warn() {
        warnings.accept("an 802.11 frame carries at most " + bytes
                + "B of payload and routing header, so larger packets were dropped as too-large; lower traffic.size");
    }
}
