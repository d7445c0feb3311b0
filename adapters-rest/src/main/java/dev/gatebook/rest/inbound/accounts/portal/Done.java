package dev.gatebook.rest.inbound.accounts.portal;

record Done(boolean success, String message) {
    static Done saying(String message) {
        return new Done(true, message);
    }
}
