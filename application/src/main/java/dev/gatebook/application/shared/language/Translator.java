package dev.gatebook.application.shared.language;

import dev.gatebook.domain.shared.value.Text;

/** Puts a text into words. */
public interface Translator {

    String say(Language language, Text text);
}
