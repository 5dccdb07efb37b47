package org.hoplab.panel.flows;

import org.hoplab.testkit.PanelContract;

class FlowsPanelTest extends PanelContract {
    @Override
    protected String plugin() {
        return "flows";
    }
}
