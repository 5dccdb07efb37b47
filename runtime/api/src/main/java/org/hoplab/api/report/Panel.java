package org.hoplab.api.report;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A panel while it is written. Each method takes plain text, which the report shows as it is; none takes markup. */
@ProviderType
public interface Panel {
    void heading(String text);

    void paragraph(String text);

    /**
     * Adds a table, which the reader can sort. A cell is a {@link Number} or a {@link Mean}, which the report rounds, or
     * anything else, which it shows as text.
     *
     * @param rows each as long as the header
     */
    void table(List<String> header, List<? extends List<?>> rows);

    void plot(Plot plot);
}
