package org.hoplab.format.k7;

import static org.assertj.core.api.Assertions.assertThat;

import org.hoplab.acceptance.Inputs;
import org.junit.jupiter.api.Test;

class K7Test {
    private static final String TRACE = """
    {"node_count": 4, "channels": [11, 12]}
    datetime,src,dst,channel,mean_rssi,pdr,tx_count
    t,0,1,11,-70,1.0,100
    t,0,1,12,-70,0.5,100
    t,0,1,,-70,0.1,100
    t,1,2,,-70,0.9,100
    """;

    private final Inputs inputs = new Inputs();

    @Test
    void everyRowIsUsedOrCounted() {
        assertThat(inputs.links(TRACE)).containsExactly("0>1 0.75", "1>2 0.9");
        assertThat(inputs.warnings()).contains("1 row whose channel is unknown", "1 node that the header counts");
        assertThat(inputs.links(TRACE, "radio-channel=12")).containsExactly("0>1 0.5");
        assertThat(inputs.warnings()).contains("2 rows whose channel is unknown", "1 row of other channels");
    }

    @Test
    void noOptionMakesUpAWayBackThatWasMeasuredAsMissing() {
        assertThat(inputs.links(TRACE, "directed=false")).containsExactly("0>1 0.75", "1>2 0.9");
        assertThat(inputs.warnings()).contains("despite directed=false");
    }
}
