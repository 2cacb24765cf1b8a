# What the form reader has to say of its own work. Nobody types these.
fields:
  application:
    unread_parts: {label: unread pages or sheets, type: text, since: "0.2", help: The pages or sheets that seem to hold a calculation and gave no source. The form reader fills it in.}
  loading_or_tank:
    reading.form: {label: place of the form, type: text, since: "0.2", describes: true, help: Where the source's form begins. The form reader fills it in.}
    reading.unread: {label: unread values on the form, type: text, since: "0.2", describes: true, help: The form's labelled values that were not understood. The form reader fills it in.}
    reading.questions: {label: questions about the form, type: text, since: "0.2", describes: true, help: What the form leaves unclear. The form reader fills it in.}
    reading.in_doubt: {label: doubt about the reading, type: text, since: "0.2", describes: true, help: "Why a result that differs may be the reading's fault. The form reader fills it in."}
