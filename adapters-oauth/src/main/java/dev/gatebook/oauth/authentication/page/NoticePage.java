package dev.gatebook.oauth.authentication.page;

import dev.gatebook.domain.shared.value.Text;

public record NoticePage(PageStyle style, Text title, Text text, boolean leadsToConsole) {}
