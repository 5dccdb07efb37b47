package org.hoplab.panel.nodes;

import org.hoplab.testkit.PanelContract;

class NodesPanelTest extends PanelContract {
    @Override
    protected String plugin() {
        return "nodes";
    }
}
