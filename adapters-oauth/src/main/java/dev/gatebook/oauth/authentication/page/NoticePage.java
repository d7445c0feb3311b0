package dev.gatebook.oauth.authentication.page;

public record NoticePage(PageStyle style, String title, String text, boolean leadsToConsole) {}
