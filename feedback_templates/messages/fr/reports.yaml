# Model-written.
upheld: Ton prof te donne raison. « {{ before }} » est correct et ne comptera pas comme une erreur. Merci de me l'avoir dit !
overruled: Ton prof a regardé « {{ before }} » et confirme qu'il faut « {{ after }} ». Je te le signalerai encore la prochaine fois.
