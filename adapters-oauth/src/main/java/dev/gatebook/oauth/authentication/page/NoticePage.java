package dev.gatebook.oauth.authentication.page;

public record NoticePage(PageStyle look, String title, String text, boolean leadsToConsole) {}
