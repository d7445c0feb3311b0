package dev.gatebook.oauth.page;

public record NoticePage(String brand, String title, String text) {}
