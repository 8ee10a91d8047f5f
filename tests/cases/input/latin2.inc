³±ka
