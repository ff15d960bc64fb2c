"""The figures and warnings that several families share, written from their geometry."""
