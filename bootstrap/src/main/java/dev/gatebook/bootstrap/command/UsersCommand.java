package dev.gatebook.bootstrap.command;

import picocli.CommandLine.Command;

@Command(name = "users", description = "Works on the users of a running server.", subcommands = ImportCommand.class)
public final class UsersCommand {}
