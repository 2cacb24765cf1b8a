"""The reviewer's next questions: how a figure was worked, and how much room is left under each limit."""
