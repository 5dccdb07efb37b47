package org.hoplab.topology.file;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.format.NetworkBuilder.NodeEntry;
import org.hoplab.api.world.Position;
import org.jspecify.annotations.Nullable;

/** What has been read of one node. */
final class DraftNode implements NodeEntry {
    private static final double MAX_METRES = 1e9;

    private final Draft draft;
    private final String name;
    private final int line;
    private int firstUse = Integer.MAX_VALUE;
    private int describedAt;
    private @Nullable Position position;
    private @Nullable Coordinates coordinates;
    private @Nullable String label;
    private boolean isGateway;
    private boolean isOffline;

    DraftNode(Draft draft, String name, int line) {
        this.draft = draft;
        this.name = name;
        this.line = line;
    }

    String name() {
        return name;
    }

    /** Notes that the file's mention of this number makes it part of the network. */
    void useAt(int mention) {
        firstUse = Math.min(firstUse, mention);
    }

    boolean isUsed() {
        return firstUse < Integer.MAX_VALUE;
    }

    int firstUse() {
        return firstUse;
    }

    Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    Optional<Coordinates> coordinates() {
        return Optional.ofNullable(coordinates);
    }

    Site site(Optional<Position> inMetres) {
        return new Site(name, Optional.ofNullable(label), inMetres, isGateway, isOffline);
    }

    void markOffline() {
        isOffline = true;
    }

    @Override
    public NodeEntry at(Position metres) {
        if (!(Math.abs(metres.x()) <= MAX_METRES && Math.abs(metres.y()) <= MAX_METRES)) {
            throw draft.file().error(line, "node '" + name + "' has a coordinate beyond the limit of 1e9 m");
        }
        position = metres;
        return this;
    }

    @Override
    public NodeEntry atDegrees(double latitude, double longitude) {
        coordinates = new Coordinates(latitude, longitude);
        return this;
    }

    @Override
    public NodeEntry label(String text) {
        String oneLine = Normalizer.normalize(text, Normalizer.Form.NFC).strip().replace('\n', ' ');
        label = oneLine.isEmpty() || oneLine.equals(name) ? null : oneLine;
        return this;
    }

    @Override
    public NodeEntry gateway() {
        isGateway = true;
        return this;
    }

    @Override
    public NodeEntry attributes(Row row) {
        if (describedAt > 0) {
            throw draft.file().error(row.line(), "node '" + name + "' is already at line " + describedAt);
        }
        describedAt = row.line();
        draft.nodeAttributes.readRow(row, this);
        return this;
    }

    @Override
    public NodeEntry attributes(Map<String, Excerpt> values) {
        if (describedAt > 0) {
            draft.leaveOut("node record", "with the id of an earlier one");
        } else {
            describedAt = line;
            draft.nodeAttributes.readValues(values, line, draft.isSelfReported(), this);
        }
        return this;
    }
}
