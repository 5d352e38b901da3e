package app.carded.staff;

/** A member of staff. The name is what the journal records. */
public record Member(String name, Role role, boolean active) {}
