"""The names that released files and reports fix. This is the only Python that names a kind or a pollutant,
outside the flash."""

#: The kind of a source whose figures are taken as reported.
OTHER = "other"
#: The kinds that rule format 1 tells apart. To it, every other kind is `other`.
FORMAT_1_KINDS = ("loading", "tank")
#: Format 1's name for those two together.
FORMAT_1_BOTH = "loading_or_tank"
#: The `since` of the fields that were there while format 1 was the only one.
FORMAT_1_RELEASES = ("", "0.2")

#: The pollutant that `adds_tpy`, `at_stake_tpy` and the columns of the summary tables are of.
LEAD = "voc"
LEAD_LABEL = "VOC"
#: Its results, by the year and by the hour.
LEAD_TPY, LEAD_LB_HR = "voc_tpy", "voc_lb_hr"

#: Fields that the engine spells out, so that an added folder cannot take their names. Do not add to the list:
#: a folder that already has a field of that name would stop loading.
FIXED_NAMES = frozenset(
    (
        *("as_of", "notes", "evidence", "application.evidence", "application.date"),
        *("application.unread_columns", "throughput", "monthly_throughput", "days_per_year"),
        *("atmospheric_pressure", "temperature", "vapor_pressure", "max_temperature", "max_vapor_pressure"),
        *("moved_vapor_pressure", "moved_max_vapor_pressure", "storage_voc_tpy"),
    )
)
