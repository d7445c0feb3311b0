/** Prepares a Gatebook for the example and starts it. */
package dev.gatebook.example.setup;
