use connect_four::game::Game;

#[test]
fn undo_retraces_a_game_through_a_full_column_and_a_win() {
    let mut game = Game::new(6, 7);
    let mut history = Vec::new();
    for col in [0, 0, 0, 0, 0, 0, 1, 2, 1, 2, 1, 2, 1] {
        history.push((game.clone(), col));
        game.play(col).unwrap();
    }
    for (before, col) in history.into_iter().rev() {
        assert_eq!(game.undo(), Some(col));
        assert_eq!(game, before);
    }
    assert_eq!(game.undo(), None);
}
