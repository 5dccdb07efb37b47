package org.hoplab.mac.wifi;

import org.hoplab.testkit.MacContract;

/** The contract holds with every part of 802.11n switched on, as it does with the defaults. */
class WifiContractTest extends MacContract {
    @Override
    protected String plugin() {
        return "{type: wifi, aggregation: true, streams: 2, width: 40MHz, rts: true}";
    }
}
