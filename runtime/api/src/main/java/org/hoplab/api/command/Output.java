package org.hoplab.api.command;

import java.util.Map;

/**
 * What a command has to say.
 *
 * @param text for people; nothing is printed if it is empty
 * @param json for {@code --json}: its values are strings, numbers, booleans, and lists and maps of those
 */
public record Output(String text, Map<String, ?> json) {}
