Heated: note
Backup device: note
NOx: note
